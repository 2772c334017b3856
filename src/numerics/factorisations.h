#pragma once

#include "numerics/types.h"

// Dense real factorisations for the many small blocks of the direct method. Eigen's own are not
// vectorised in WebAssembly, where these would be most of the offline stage's time.
namespace bornscope {

/// A = Q R, with Q as wide as A, and R upper triangular with no negative entry on its diagonal.
struct Qr {
  Eigen::MatrixXd q;
  Eigen::MatrixXd r;
};

/// Q is orthonormal to rounding, whatever the condition of A.
Qr householder_qr(Eigen::MatrixXd a);

/// Q loses orthogonality in proportion to the condition of A.
Qr gram_schmidt_qr(Eigen::MatrixXd a);

/// A = U diag(values) V^T, with the values in descending order.
struct Svd {
  Eigen::MatrixXd u;
  Eigen::VectorXd values;
  Eigen::MatrixXd v;
};

/// For a square A, by bidiagonalisation and shifted QR steps (Golub and Kahan).
Svd singular_value_decomposition(Eigen::MatrixXd a);

}  // namespace bornscope
