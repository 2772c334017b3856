#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "inverse/triangular/radial_basis.h"
#include "model/image.h"
#include "numerics/task.h"
#include "preparation/coefficients.h"

// The mathematics behind these declarations is in algorithm.cpp.
namespace bornscope {

/// Everything that the offline stage depends on.
struct SystemOptions {
  double kappa_radius = 0;
  int truncation = 0;
  Orthogonalisation orthogonalisation = Orthogonalisation::kHouseholder;
  int nodes = 0;  ///< Of the radial quadrature; 0 takes as many as are needed.

  bool operator==(const SystemOptions&) const = default;
};

/// The paper's choice N = ceil(kappa R).
int default_truncation(double kappa_radius);

/// One singular value of the block-diagonal system.
struct SingularComponent {
  double value;
  int frequency;
  double projection;  ///< The size of the data along its left singular vector.
};

/// The lower triangular blocks F^j for one value of kappa * R. Building them is the costly,
/// data-independent stage; keep the object to solve for many measurements.
class TriangularSystem {
 public:
  /// What belongs to the frequencies j and -j.
  struct Block {
    Eigen::MatrixXd basis;   ///< [node, k]: the radial functions R_k^j.
    Eigen::MatrixXd matrix;  ///< F^j without its factor (-i)^j.
    Svd svd;
  };

  /// `blocks` are those of j = 0..2N. Use `triangular_system` or `OfflineStage` to get them.
  TriangularSystem(GaussLegendre rule, std::vector<Block> blocks)
      : rule_(std::move(rule)), blocks_(std::move(blocks)) {}

  [[nodiscard]] int truncation() const { return static_cast<int>(blocks_.size()) / 2; }
  [[nodiscard]] const GaussLegendre& rule() const { return rule_; }
  [[nodiscard]] const Block& block(int j) const;
  [[nodiscard]] double largest_singular_value() const;

  /// Throws unless |j| <= 2N.
  void validate_frequency(int j) const;

  /// The paper's epsilon_GSO, (4.3).
  [[nodiscard]] double orthonormalisation_error() const;

  /// All singular values, descending, with the data's share in each.
  [[nodiscard]] std::vector<SingularComponent> spectrum(const FrequencyVectors& data) const;

  /// Solves each F^j c^j = a^j by forward substitution. Throws if that overflows.
  [[nodiscard]] FrequencyVectors substitute(const FrequencyVectors& data) const;

  /// Solves each F^j c^j = a^j, leaving out singular values below `cutoff`.
  [[nodiscard]] FrequencyVectors solve(const FrequencyVectors& data, double cutoff) const;

  /// The sum of c_{j,k} Psi_{j,k} on the region's pixels.
  [[nodiscard]] Image synthesise(const FrequencyVectors& expansion, const Region& region,
                                 int grid) const;

 private:
  using SolveBlock = std::function<Eigen::VectorXcd(const Block&, const Eigen::VectorXcd&)>;

  /// Checks the vectors' sizes, and applies `solve_block` to that of each frequency.
  [[nodiscard]] FrequencyVectors for_each_frequency(const FrequencyVectors& vectors,
                                                    const SolveBlock& solve_block) const;

  GaussLegendre rule_;
  std::vector<Block> blocks_;
};

/// The block of the frequencies j and -j, for j >= 0.
TriangularSystem::Block make_block(const BesselProducts& products, int j,
                                   const SystemOptions& options);

/// Builds a system block by block, unless it is among the few that were used last.
class OfflineStage : public Task<std::shared_ptr<const TriangularSystem>> {
 public:
  explicit OfflineStage(const SystemOptions& options);

  bool advance() override;
  [[nodiscard]] double progress() const override;
  std::shared_ptr<const TriangularSystem> take_result() override { return system_; }

 private:
  SystemOptions options_;
  std::shared_ptr<const TriangularSystem> system_;
  std::optional<GaussLegendre> rule_;
  std::optional<BesselProducts> products_;
  std::vector<TriangularSystem::Block> blocks_;
};

inline std::shared_ptr<const TriangularSystem> triangular_system(const SystemOptions& options) {
  return OfflineStage(options).finish();
}

}  // namespace bornscope
