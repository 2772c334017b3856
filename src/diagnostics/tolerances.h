#pragma once

// The yardsticks that all judgements of data and fits share.
namespace bornscope {

/// Chance does not stray further than this many standard deviations.
inline constexpr double kSigmas = 5;

/// One size is clearly more than another if it exceeds it by this factor.
inline constexpr double kClearly = 1.5;

/// The share of the data that a solver gets wrong on a grid that suits the contrast,
inline constexpr double kFineError = 2e-3;

/// and on one that cannot draw its edges. Less than this proves nothing about the data.
inline constexpr double kCoarseError = 0.03;

/// The noise of a very good instrument. No fit need come closer to real data.
inline constexpr double kLowNoise = 0.01;

/// More noise can hide a wrong picture.
inline constexpr double kStrongNoise = 0.1;

/// Whatever leaves a larger share of the data has not explained them.
inline constexpr double kMostMisfit = 0.5;

/// Fewer directions, orders or pairs than this obey or break a law by chance.
inline constexpr int kFewest = 8;

}  // namespace bornscope
