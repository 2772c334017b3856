#include "inverse/triangular/system.h"

#include <algorithm>
#include <cmath>

#include "numerics/bessel.h"
#include "numerics/error.h"

namespace bornscope {

int radial_nodes_needed(double kappa_radius, int truncation) {
  // Orthonormalising raises the degree to about 2N; the Bessel functions alone need kappa R.
  const double degree = truncation + std::max<double>(truncation, kappa_radius);
  return static_cast<int>(degree + transition_zone(kappa_radius, 5)) + 8;
}

double squared_orthonormality_defect(const Eigen::MatrixXd& basis, const GaussLegendre& rule) {
  const Eigen::MatrixXd weighted = rule.weights.cwiseProduct(rule.nodes).asDiagonal() * basis;
  Eigen::MatrixXd gram = basis.transpose().lazyProduct(weighted);
  gram.diagonal().array() -= 1;
  return gram.squaredNorm();
}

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

FrequencyVectors TriangularSystem::for_each_frequency(const FrequencyVectors& vectors,
                                                      const SolveBlock& solve_block) const {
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
    constexpr double kOverflow = 1e280;  // Later sums of squares must stay finite.
    require(results.back().squaredNorm() < kOverflow, "The block of frequency ", j,
            " is singular to working precision at N = ", truncation(),
            ". Lower N or use a larger cut-off.");
  }
  return results;
}

std::vector<SingularComponent> TriangularSystem::spectrum(const FrequencyVectors& data) const {
  const FrequencyVectors projections =
      for_each_frequency(data, [](const Block& block, const Eigen::VectorXcd& vector) {
        return block.svd.u.transpose().lazyProduct(vector).eval();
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

}  // namespace bornscope
