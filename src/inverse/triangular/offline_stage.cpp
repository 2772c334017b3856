#include <cmath>

#include "inverse/triangular/system.h"
#include "model/limits.h"
#include "numerics/bounded_cache.h"
#include "numerics/error.h"

namespace bornscope {
namespace {

constexpr int kMaxNodes = 600;  // A little more than the largest N and kappa R need.
constexpr std::size_t kCacheBytes = 48 << 20;

BoundedCache<SystemOptions, TriangularSystem>& system_cache() {
  static BoundedCache<SystemOptions, TriangularSystem> systems(kCacheBytes);
  return systems;
}

std::size_t bytes_needed(const SystemOptions& options) {
  std::size_t numbers = 0;
  for (int j = 0; j <= 2 * options.truncation; ++j) {
    const std::size_t size = block_size(options.truncation, j);
    numbers += size * (options.nodes + 3 * size + 1);
  }
  return numbers * sizeof(double);
}

}  // namespace

OfflineStage::OfflineStage(const SystemOptions& options) : options_(options) {
  validate_kappa_radius(options.kappa_radius);
  require(options.truncation >= 0 && options.truncation <= kMaxKappaRadius,
          "The truncation index N must be from 0 to ", kMaxKappaRadius, ", not ",
          options.truncation, ".");
  if (options.nodes == 0) {
    options_.nodes = radial_nodes_needed(options.kappa_radius, options.truncation);
  }
  require(options_.nodes > options.truncation && options_.nodes <= kMaxNodes,
          "The number of nodes must exceed N = ", options.truncation, " and be at most ", kMaxNodes,
          ", not ", options_.nodes, ".");
  system_ = system_cache().find(options_);
}

bool OfflineStage::advance() {
  if (system_) return false;
  if (!rule_ || !products_) {
    system_cache().make_room(bytes_needed(options_));
    products_.emplace(options_.kappa_radius, options_.truncation, rule_.emplace(options_.nodes));
    return true;
  }
  const int j = static_cast<int>(blocks_.size());
  blocks_.push_back(make_block(*products_, j, options_));
  if (j < 2 * options_.truncation) return true;
  system_ = std::make_shared<const TriangularSystem>(*rule_, std::move(blocks_));
  system_cache().insert(options_, system_, bytes_needed(options_));
  return false;
}

double OfflineStage::progress() const {
  // The blocks shrink linearly and cost the cube of their size.
  const double left = 1 - static_cast<double>(blocks_.size()) / (2 * options_.truncation + 1);
  return system_ ? 1 : 1 - std::pow(left, 4);
}

}  // namespace bornscope
