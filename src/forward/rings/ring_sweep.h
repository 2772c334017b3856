#pragma once

#include <optional>
#include <span>
#include <vector>

#include "forward/rings/ring_contrast.h"
#include "numerics/angular_product.h"
#include "numerics/bessel_scale.h"

namespace bornscope {

/// Total fields for the regular incident waves up to some order: on ring i, that of wave n has the
/// modes (rings[i]^T * mixing).col(n). For a real contrast `mixing` is unitary, else the identity.
/// Each of `rings` is padded with rows of zeros, as numerics/angular_product.h asks.
template <class Scalar>
struct RingFields {
  std::vector<Matrix<Scalar>> rings;
  Eigen::MatrixXcd mixing;
};

/// Solves the Lippmann-Schwinger equation for all incident waves at once, in its Volterra form.
///
/// In angular modes, the solutions that are regular at the centre are u = J A + Y B on each ring,
/// with J and Y diagonal. The ring's source s = (pi / 2) kappa^2 r dr q u turns A into A + Y s and
/// B into B - J s. Outside, the T-matrix is -i B (A + i B)^-1.
///
/// The product q u is taken by FFT, and a batch of solutions crosses many rings at a time, so that
/// it stays in the cache. The midpoint rule is applied to the contrast as it is given: see
/// `kink_factor`.
template <class Scalar>
class RingSweep {
 public:
  /// Fields can be had afterwards only with `keeps_fields`, which costs some memory. Rounding
  /// errors stay well below `accuracy`, down to about 1e-8.
  RingSweep(RingContrast<Scalar> contrast, double kappa, bool keeps_fields = false,
            double accuracy = 1e-6);

  /// Does a piece of the sweep, and returns whether any remains. The results below need all of it.
  bool advance();
  [[nodiscard]] double progress() const { return work_done_ / total_work_; }

  /// Takes the coefficients of an incident wave in J_m times the modes to those of the scattered
  /// wave in H_m times the modes. It is symmetric, and changes by (i pi / 2) kappa^2 r dr u^T dq u.
  [[nodiscard]] Eigen::MatrixXcd t_matrix(int order) const;

  /// s T s, up to the scale's order, which neither overflows nor underflows.
  [[nodiscard]] Eigen::MatrixXcd t_matrix(const BesselScale& scale) const;

  /// Waves above `order` are taken not to radiate, which errs by about J_order(kappa R)^2.
  [[nodiscard]] RingFields<Scalar> fields(int order) const;

  /// The modes of the total field on each ring, for these coefficients in the regular waves.
  [[nodiscard]] std::vector<Eigen::VectorXcd> field(const Eigen::VectorXcd& incident) const;

  /// The real additions and multiplications so far, by the textbooks' counts.
  [[nodiscard]] double operations() const { return operations_; }

  [[nodiscard]] const RingContrast<Scalar>& contrast() const { return contrast_; }

 private:
  using Value = ComplexLanes<double>;

  /// The rings between two renormalisations. Their A / s and B s start as the identity and `b`.
  struct Stretch {
    int first_ring;
    BesselScale scale;
    Matrix<Scalar> b;       ///< Kept only for the fields, as is `last_a`.
    Matrix<Scalar> last_a;  ///< Transposed. Empty if it is still the identity.
  };

  /// What it takes to cross one ring, in a stretch's scale.
  struct Crossing {
    int ring;
    BesselScale::Table waves;
    std::optional<AngularProduct<Scalar>> product;  ///< None for an empty ring.
  };

  /// Some solutions as the rows of A^T / s and B^T s, padded to whole batches.
  struct Front {
    Matrix<Scalar> a, b;
    int modes = 0;  ///< The columns in use.
  };

  void begin_stretch();
  void renormalise();
  [[nodiscard]] std::vector<Crossing> crossings(const Stretch& stretch, int end,
                                                bool with_empty_rings) const;
  void cross(std::span<const Crossing> rings, Front& front, int first,
             std::vector<Matrix<Scalar>>* fields) const;
  [[nodiscard]] Matrix<Scalar> reactance(const Eigen::VectorXd& log_scale) const;
  [[nodiscard]] std::vector<Matrix<Scalar>> replay(Matrix<Scalar> outside) const;

  RingContrast<Scalar> contrast_;
  double kappa_;
  bool keeps_fields_;
  double most_growth_;
  std::vector<Stretch> stretches_;
  int end_ = 0;  ///< The ring after the present stretch.
  std::vector<Crossing> crossings_;
  /// The modes that have met the contrast. It has room for all from the start, since fresh memory
  /// for each stretch would cost copies and page faults.
  Front front_;
  int crossed_ = 0;  ///< Of the front's solutions.
  mutable std::vector<Value> room_, batch_;
  double work_done_ = 0;
  double total_work_ = 0;
  double operations_ = 0;
};

}  // namespace bornscope
