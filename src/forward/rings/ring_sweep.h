#pragma once

#include <vector>

#include "forward/rings/ring_contrast.h"
#include "numerics/bessel_scale.h"

namespace bornscope {

/// Total fields for the regular incident waves up to some order: on ring i, that of wave n has the
/// modes (rings[i] * mixing).col(n). For a real contrast `mixing` is unitary, else the identity.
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
/// The midpoint rule is applied to the contrast as it is given: see `kink_factor`.
template <class Scalar>
class RingSweep {
 public:
  /// Fields can be had afterwards only with `keeps_fields`, which costs some memory.
  RingSweep(RingContrast<Scalar> contrast, double kappa, bool keeps_fields = false);

  /// Crosses one ring, and returns whether any remain. The results below need all to be crossed.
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

  [[nodiscard]] const RingContrast<Scalar>& contrast() const { return contrast_; }

 private:
  /// The rings between two renormalisations. Their A / s and B s start as the identity and `b`.
  struct Stretch {
    int first_ring;
    BesselScale scale;
    Matrix<Scalar> b;
    Matrix<Scalar> last_a;  ///< Empty if it is still the identity.
  };

  /// Some solutions, as the columns of A / s and B s, and room to carry them across a ring.
  struct Front {
    Front(int modes, int columns);
    Matrix<Scalar> a, b;
    std::vector<Scalar> field, contrast, source;
  };

  [[nodiscard]] bool has_grown_too_far() const;
  void renormalise(double radius);
  void cross(int ring, const BesselScale& scale, Front& front, int columns) const;
  [[nodiscard]] Matrix<Scalar> reactance(const Eigen::VectorXd& log_scale) const;
  [[nodiscard]] std::vector<Matrix<Scalar>> replay(Matrix<Scalar> outside) const;

  RingContrast<Scalar> contrast_;
  double kappa_;
  bool keeps_fields_;
  Front front_;
  std::vector<Stretch> stretches_;
  int ring_ = 0;
  int modes_ = 0;  ///< How many have met the contrast so far.
  bool is_normalised_ = true;
  double absorption_ = 0;  ///< A bound on the exponent of its decay, within this stretch.
  double work_done_ = 0;
  double total_work_ = 0;
};

}  // namespace bornscope
