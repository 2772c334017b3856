#include "inverse/triangular/system.h"

#include <algorithm>
#include <cmath>

#include "numerics/error.h"
#include "numerics/polar_expansion.h"

namespace bornscope {
namespace {

/// matrix * vector, for a real matrix and a complex vector.
template <class Matrix>
Eigen::VectorXcd times(const Matrix& matrix, const Eigen::VectorXcd& vector) {
  return matrix.lazyProduct(vector);
}

}  // namespace

void TriangularSystem::validate_frequency(int j) const {
  const int highest = 2 * truncation();
  require(j >= -highest && j <= highest, "With N = ", truncation(),
          " the angular frequencies run from ", -highest, " to ", highest, ", not to ", j, ".");
}

const TriangularSystem::Block& TriangularSystem::block(int j) const {
  validate_frequency(j);
  return blocks_[std::abs(j)];
}

double TriangularSystem::largest_singular_value() const {
  double largest = 0;
  for (const Block& block : blocks_) largest = std::max(largest, block.svd.values[0]);
  return largest;
}

double TriangularSystem::orthonormalisation_error() const {
  double sum = 0;
  for (const Block& block : blocks_) sum += squared_orthonormality_defect(block.basis, rule_);
  return std::sqrt(sum) / (truncation() + 1);
}

template <class SolveBlock>
FrequencyVectors TriangularSystem::for_each_frequency(const FrequencyVectors& vectors,
                                                      SolveBlock solve_block) const {
  const int highest = 2 * truncation();
  require(static_cast<int>(vectors.size()) == 2 * highest + 1, "With N = ", truncation(),
          " there must be a vector for each frequency from ", -highest, " to ", highest, ".");
  FrequencyVectors results;
  results.reserve(vectors.size());
  for (int j = -highest; j <= highest; ++j) {
    const Eigen::VectorXcd& vector = vectors[j + highest];
    const int size = block_size(truncation(), j);
    require(vector.size() == size && vector.allFinite(), "With N = ", truncation(),
            " the vector of frequency ", j, " must have ", size, " finite entries.");
    results.push_back(solve_block(block(j), vector));
    if (!(results.back().squaredNorm() < 1e280)) {
      throw InputError(message("The block of frequency ", j,
                               " is singular to working precision "
                               "at N = ",
                               truncation(), ". Lower N or use a larger cut-off."));
    }
  }
  return results;
}

std::vector<SingularComponent> TriangularSystem::spectrum(const FrequencyVectors& data) const {
  const FrequencyVectors projections =
      for_each_frequency(data, [](const Block& block, const Eigen::VectorXcd& vector) {
        return times(block.svd.u.transpose(), vector);
      });
  std::vector<SingularComponent> components;
  for (int j = -2 * truncation(); j <= 2 * truncation(); ++j) {
    const Eigen::VectorXcd& projection = projections[j + 2 * truncation()];
    for (int k = 0; k < projection.size(); ++k) {
      components.push_back({block(j).svd.values[k], j, std::sqrt(std::norm(projection[k]))});
    }
  }
  std::stable_sort(components.begin(), components.end(),
                   [](const auto& a, const auto& b) { return a.value > b.value; });
  return components;
}

FrequencyVectors TriangularSystem::substitute(const FrequencyVectors& data) const {
  return for_each_frequency(data, [](const Block& block, Eigen::VectorXcd vector) {
    for (int k = 0; k < vector.size(); ++k) {
      for (int i = 0; i < k; ++i) vector[k] -= block.matrix(k, i) * vector[i];
      vector[k] /= block.matrix(k, k);
    }
    return vector;
  });
}

FrequencyVectors TriangularSystem::solve(const FrequencyVectors& data, double cutoff) const {
  return for_each_frequency(data, [&](const Block& block, const Eigen::VectorXcd& vector) {
    Eigen::VectorXcd weights = times(block.svd.u.transpose(), vector);
    for (int k = 0; k < weights.size(); ++k) {
      const double value = block.svd.values[k];
      weights[k] = value >= cutoff && value > 0 ? weights[k] / value : 0.0;
    }
    return times(block.svd.v, weights);
  });
}

Image TriangularSystem::synthesise(const FrequencyVectors& expansion, const Region& region,
                                   int grid) const {
  Image image(region, grid);
  const FrequencyVectors profiles =
      for_each_frequency(expansion, [](const Block& block, const Eigen::VectorXcd& vector) {
        return times(block.basis, vector);
      });
  PolarExpansion polar{
      .profiles = Eigen::MatrixXcd(profiles.size(), rule_.nodes.size()),
      .interpolation = [&](const Eigen::VectorXd& radii) { return rule_.interpolation(radii); },
      .degree = static_cast<int>(rule_.nodes.size()),
  };
  for (int i = 0; i < polar.profiles.rows(); ++i) {
    polar.profiles.row(i) = profiles[i].transpose() / std::sqrt(kTwoPi);
  }
  image.values = sample_on_pixels(polar, grid);
  return image;
}

}  // namespace bornscope
