#pragma once

#include <functional>

#include "model/shapes.h"

namespace bornscope {

/// Along a side of a solver's cell. With fewer, the nodes' own pattern would show on its mesh.
inline constexpr double kFewestNodesPerCell = 1.4;

/// How finely to integrate over a shape.
struct NodeDensity {
  double spacing;   ///< The mean distance between nodes.
  double accuracy;  ///< The relative error allowed where a rule cannot follow the shape exactly.
};

/// Receives a quadrature node, and its weight times the contrast there.
using NodeVisitor = std::function<void(const Point& point, Complex mass)>;

/// Visits the nodes of a rule for the integral of the shape's contrast times a smooth function.
/// Its Gauss panels follow the shape's edges, so no part is lost, however thin.
void for_each_node(const Shape& shape, const NodeDensity& density, const NodeVisitor& visit);

/// The case of a formula, whose edges have to be found by subdividing.
void for_each_formula_node(const Formula& formula, const NodeDensity& density,
                           const NodeVisitor& visit);

}  // namespace bornscope
