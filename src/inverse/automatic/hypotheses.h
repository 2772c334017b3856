#pragma once

#include "inverse/automatic/hypothesis.h"

// What `auto` tries, in order of promise. Each has its file in the folder hypotheses.
namespace bornscope {

Proposer propose_full_model, propose_contradiction, propose_background, propose_tighter_region,
    propose_lost_turn, propose_absorption, propose_time_factor, propose_focus, propose_gains,
    propose_positive, propose_raised, propose_lowered, propose_filled, propose_wider_region,
    propose_born_model;

inline constexpr Proposer* kHypotheses[] = {
    propose_full_model, propose_contradiction, propose_background,  propose_tighter_region,
    propose_lost_turn,  propose_absorption,    propose_time_factor, propose_focus,
    propose_gains,      propose_positive,      propose_raised,      propose_lowered,
    propose_filled,     propose_wider_region,  propose_born_model,
};

}  // namespace bornscope
