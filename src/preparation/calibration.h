#pragma once

#include <optional>

#include "model/far_field.h"
#include "numerics/error.h"

// Scattering data from the raw fields that a laboratory records, laid out as in a FarField. An
// ideal source emits (i/4) H_0(kappa * distance), or a plane wave of amplitude 1.
namespace bornscope {

/// What turns the scattered field of ideal sources into scattering data.
Complex scattered_factor(const Antennas& antennas);

/// From the scattered field of ideal sources. Self-pairs that are all zero become missing entries.
FarField from_scattered(FarField scattered);

/// From the total field of ideal sources. Self-pairs, where it is infinite, become missing entries.
FarField from_total(FarField total);

/// From the field with the object (`total`) and without it (`incident`), in the instrument's units.
///
/// Each source is taken for an ideal one, with the strength and phase that explain its incident
/// field: at all receivers if that is possible, or else, as for a horn, at the one opposite to it.
/// Entries whose incident field is zero become missing ones.
FarField calibrate(FarField total, const Eigen::MatrixXcd& incident);

/// [receiver, source]: the products of a gain for each receiver and one for each source that bring
/// `model` nearest to `data`. Both are zero where nothing was measured. A factor that is common to
/// all is hard to tell from the contrast, and is left out unless it may be their chance mean.
Eigen::MatrixXcd antenna_gains(const Eigen::MatrixXcd& data, const Eigen::MatrixXcd& model);

/// A warning if a recorded incident field is not what these antennas would give. It says so if
/// another time factor, or another meaning of the incidence angles, explains it.
std::optional<Warning> check_incident(const FarField& incident);

/// A warning if a total field is not mostly the incident field of ideal sources.
std::optional<Warning> check_total(const FarField& total);

}  // namespace bornscope
