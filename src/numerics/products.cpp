#include "numerics/products.h"

#include <algorithm>
#include <cassert>
#include <cstring>
#include <vector>

#include "numerics/lanes.h"

// Goto's scheme: both factors are copied into narrow panels, in the order in which one small tile
// of the product reads them. A complex product is a real one of twice the height and depth, in
// which x + iy becomes the block [x -y; y x] on the left and the column [x; y] on the right.
namespace bornscope {
namespace {

using Eigen::Index;

// A tile's sums, one column of the left panel and a factor fit into sixteen registers.
constexpr int kTileVectors = 2;
constexpr int kTileColumns = 5;
// A right panel stays in the first cache, and a block of left panels in the second.
constexpr Index kDepth = 256;
constexpr Index kHeight = 192;

template <class Real>
struct Tile {
  using Vector = typename Lanes<Real>::Vector;
  static constexpr int kLanes = Lanes<Real>::kCount;
  static constexpr int kRows = kTileVectors * kLanes;

  static Vector load(const Real* from) { return Lanes<Real>::load(from); }

  /// Sets or adds to a whole tile of c.
  [[gnu::noinline]] static void compute(const Real* left, const Real* right, Index depth, Real* c,
                                        Index stride, bool adds) {
    Vector sums[kTileColumns][kTileVectors] = {};
#pragma GCC unroll 1
    for (Index k = 0; k < depth; ++k, left += kRows, right += kTileColumns) {
#pragma GCC unroll 8
      for (int j = 0; j < kTileColumns; ++j) {
#pragma GCC unroll 8
        for (int i = 0; i < kTileVectors; ++i) sums[j][i] += load(left + i * kLanes) * right[j];
      }
    }
#pragma GCC unroll 8
    for (int j = 0; j < kTileColumns; ++j, c += stride) {
#pragma GCC unroll 8
      for (int i = 0; i < kTileVectors; ++i) {
        const Vector sum = adds ? sums[j][i] + load(c + i * kLanes) : sums[j][i];
        Lanes<Real>::store(sum, c + i * kLanes);
      }
    }
  }

  /// The same for a tile that the edge of c cuts.
  static void compute_part(const Real* left, const Real* right, Index depth, Real* c, Index stride,
                           bool adds, Index rows, Index columns) {
    Real tile[kTileColumns * kRows];
    compute(left, right, depth, tile, kRows, false);
    for (Index j = 0; j < columns; ++j, c += stride) {
      for (Index i = 0; i < rows; ++i) c[i] = tile[j * kRows + i] + (adds ? c[i] : 0);
    }
  }
};

template <class Scalar>
struct Product {
  using Real = typename Eigen::NumTraits<Scalar>::Real;
  static constexpr int kParts = Eigen::NumTraits<Scalar>::IsComplex ? 2 : 1;
  static constexpr int kRows = Tile<Real>::kRows / kParts;  ///< Of a tile, in scalars.

  static void pack_left(const Scalar* from, Index row_stride, Index column_stride, Index rows,
                        Index depth, Scalar* panel) {
    for (Index k = 0; k < depth; ++k, from += column_stride, panel += kParts * kRows) {
      if (rows == kRows && row_stride == 1) {
        std::memcpy(panel, from, kRows * sizeof(Scalar));
      } else {
        for (int i = 0; i < kRows; ++i) panel[i] = i < rows ? from[i * row_stride] : Scalar(0);
      }
      if constexpr (kParts == 2) {
        for (int i = 0; i < kRows; ++i) panel[kRows + i] = {-panel[i].imag(), panel[i].real()};
      }
    }
  }

  /// Columns past the edge repeat the last one; their sums are dropped.
  static void pack_right(const Scalar* from, Index row_stride, Index column_stride, Index columns,
                         Index depth, Real sign, Real* panel) {
    Index offsets[kTileColumns];
    for (Index j = 0; j < kTileColumns; ++j) offsets[j] = std::min(j, columns - 1) * column_stride;
    for (Index k = 0; k < depth; ++k, from += row_stride, panel += kParts * kTileColumns) {
      for (int j = 0; j < kTileColumns; ++j) {
        panel[j] = sign * std::real(from[offsets[j]]);
        if constexpr (kParts == 2) panel[kTileColumns + j] = sign * from[offsets[j]].imag();
      }
    }
  }

  static void run(Block<Scalar>& c, Update update, const Factor<Scalar>& a, const Factor<Scalar>& b,
                  Triangle triangle) {
    thread_local std::vector<Scalar> left(kHeight * kDepth / kParts);
    Real right[kDepth * kTileColumns];
    const Real sign = update == Update::kSubtract ? -1 : 1;
    const Index stride = kParts * c.outerStride();
    for (Index k = 0; k < a.columns; k += kDepth / kParts) {
      const Index depth = std::min(kDepth / kParts, a.columns - k);
      const bool adds = k > 0 || update != Update::kAssign;
      for (Index top = 0; top < a.rows; top += kHeight / kParts) {
        const Index height = std::min(kHeight / kParts, a.rows - top);
        for (Index i = 0; i < height; i += kRows) {
          pack_left(a.data + (top + i) * a.row_stride + k * a.column_stride, a.row_stride,
                    a.column_stride, std::min<Index>(kRows, height - i), depth,
                    &left[i * kParts * depth]);
        }
        for (Index j = 0; j < b.columns; j += kTileColumns) {
          const Index columns = std::min<Index>(kTileColumns, b.columns - j);
          pack_right(b.data + k * b.row_stride + j * b.column_stride, b.row_stride, b.column_stride,
                     columns, depth, sign, right);
          for (Index i = 0; i < height; i += kRows) {
            const Index below = top + i + kRows;  // The row under this tile.
            if (triangle == Triangle::kOfResult && below <= j) continue;
            const Index terms =
                kParts *
                (triangle == Triangle::kOfLeft ? std::clamp<Index>(below - k, 0, depth) : depth);
            const auto* panel = reinterpret_cast<const Real*>(&left[i * kParts * depth]);
            auto* tile = reinterpret_cast<Real*>(&c(top + i, j));
            if (height - i >= kRows && columns == kTileColumns) {
              Tile<Real>::compute(panel, right, terms, tile, stride, adds);
            } else {
              Tile<Real>::compute_part(panel, right, terms, tile, stride, adds,
                                       kParts * std::min<Index>(kRows, height - i), columns);
            }
          }
        }
      }
    }
  }
};

}  // namespace

template <class Scalar>
void update_with_product(Block<Scalar> c, Update update, const Factor<Scalar>& a,
                         const Factor<Scalar>& b, Triangle triangle) {
  assert(c.rows() == a.rows && a.columns == b.rows && b.columns == c.cols());
  if (a.columns == 0 && update == Update::kAssign) c.setZero();
  Product<Scalar>::run(c, update, a, b, triangle);
}

template void update_with_product(Block<float>, Update, const Factor<float>&, const Factor<float>&,
                                  Triangle);
template void update_with_product(Block<double>, Update, const Factor<double>&,
                                  const Factor<double>&, Triangle);
template void update_with_product(Block<std::complex<float>>, Update,
                                  const Factor<std::complex<float>>&,
                                  const Factor<std::complex<float>>&, Triangle);
template void update_with_product(Block<Complex>, Update, const Factor<Complex>&,
                                  const Factor<Complex>&, Triangle);

}  // namespace bornscope
