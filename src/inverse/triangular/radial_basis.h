#pragma once

#include "numerics/factorisations.h"
#include "numerics/quadrature.h"

namespace bornscope {

enum class Orthogonalisation {
  kHouseholder,
  kGramSchmidt,  ///< Modified Gram-Schmidt, as in the paper.
};

/// The functions P_m^j(r) = J_m(kappa R r) J_{m-j}(kappa R r) at the nodes of a quadrature rule.
class BesselProducts {
 public:
  BesselProducts(double kappa_radius, int truncation, const GaussLegendre& rule);

  /// Orthonormalises P_m^j for m = ceil(j / 2)..N against the weight r dr. Column k of `q` is the
  /// radial function R_k^j at the nodes, and r(k, m) = <R_k^j, P_m^j>.
  [[nodiscard]] Qr orthonormalise(int j, Orthogonalisation method) const;

 private:
  Eigen::MatrixXd bessel_;  ///< [node, order]
  Eigen::VectorXd root_weights_;
};

/// Enough Gauss-Legendre nodes to integrate and interpolate the radial functions to rounding.
int radial_nodes_needed(double kappa_radius, int truncation);

/// The squared Frobenius norm of Q^T W Q - I for functions given at the nodes.
double squared_orthonormality_defect(const Eigen::MatrixXd& basis, const GaussLegendre& rule);

}  // namespace bornscope
