// The paper's setting, compiled: scalar, a line at a time, factorised for each line. The method is full or reduced.
// It clamps to the slopes of sin √(x² + y²), so that must be the input. docs/algorithm.md has the equations.
#include <algorithm>
#include <cmath>

#include "peer.hpp"

// Node k of a row or a column is at k * stride. Its two end slopes are already in place.
struct Line {
  const double *values;
  double *slopes;
  size_t stride;

  double rise(size_t k) const { return values[(k + 1) * stride] - values[k * stride]; }
  double &d(size_t k) const { return slopes[k * stride]; }
};

// a[k]·d[k-1] + d[k] + c[k]·d[k+1] = r(k), memoised for an axis. Both solvers keep y in the slopes' own places.
struct Rows {
  size_t last;
  Numbers a, c, before, after;

  explicit Rows(const Numbers &t) : last(t.size() - 1), a(t.size()), c(a), before(a), after(a) {
    for (size_t k = 1; k < last; k++) {
      const double left = t[k] - t[k - 1], right = t[k + 1] - t[k];
      a[k] = right / (2 * (left + right));
      c[k] = left / (2 * (left + right));
      before[k] = 3 * a[k] / left;
      after[k] = 3 * c[k] / right;
    }
  }

  double r(const Line &line, size_t k) const { return before[k] * line.rise(k - 1) + after[k] * line.rise(k); }
};

struct Full : Rows {
  Numbers ratios;

  explicit Full(const Numbers &t) : Rows(t), ratios(last) {}

  void solve(const Line line) {
    double ratio = 0, y = line.d(0);
    for (size_t k = 1; k < last; k++) {
      const double scale = 1 / (1 - a[k] * ratio);
      ratios[k] = ratio = c[k] * scale;
      line.d(k) = y = (r(line, k) - a[k] * y) * scale;
    }
    double next = line.d(last);
    for (size_t k = last - 1; k > 0; k--) line.d(k) = next = line.d(k) - ratios[k] * next;
  }
};

// Index m stands for node 2m.
struct Reduced : Rows {
  Numbers below, diagonal, above, ratios;

  explicit Reduced(const Numbers &t) : Rows(t), below(last / 2 + 1), diagonal(below), above(below), ratios(below) {
    for (size_t k = 2; k < last; k += 2) {
      below[k / 2] = -a[k] * a[k - 1];
      diagonal[k / 2] = 1 - a[k] * c[k - 1] - c[k] * a[k + 1];
      above[k / 2] = -c[k] * c[k + 1];
    }
  }

  void solve(const Line line) {
    double ratio = 0, y = line.d(0), odd = line.d(1) = r(line, 1);
    for (size_t k = 2, m = 1; k < last; k += 2, m++) {
      const double side = r(line, k) - a[k] * odd;
      // Taking in the end row gives the auxiliary equation.
      odd = line.d(k + 1) = k + 1 < last ? r(line, k + 1) : line.d(last);
      const double scale = 1 / (diagonal[m] - below[m] * ratio);
      ratios[m] = ratio = above[m] * scale;
      line.d(k) = y = (side - c[k] * odd - below[m] * y) * scale;
    }
    double next = line.d(last / 2 * 2);
    for (size_t m = last / 2; m-- > 0;) {
      const size_t k = 2 * m;
      const double slope = line.d(k) -= ratios[m] * next;
      line.d(k + 1) -= a[k + 1] * slope + c[k + 1] * next;
      next = slope;
    }
  }
};

template <class Solver> struct Paper {
  const Numbers &x, &y, &z;
  Numbers dx, dy, dxy;

  // The solvers read the edges, and overwrite the rest.
  explicit Paper(const Input &input) : x(input.x), y(input.y), z(input.z) {
    for (const double u : x) {
      for (const double v : y) {
        const double r = std::hypot(u, v);
        const bool isEdge = u == x.front() || u == x.back() || v == y.front() || v == y.back();
        dx.push_back(isEdge ? u * std::cos(r) / r : 0);
        dy.push_back(isEdge ? v * std::cos(r) / r : 0);
        dxy.push_back(isEdge ? -u * v * (std::sin(r) + std::cos(r) / r) / (r * r) : 0);
      }
    }
  }

  static std::string version() { return "built by compiler " __VERSION__; }

  // The paper's four steps: dx, dy, dxy on the two edges of y, and dxy everywhere.
  void fit() {
    const size_t nx = x.size(), ny = y.size();
    Solver alongX(x), alongY(y);
    for (size_t j = 0; j < ny; j++) alongX.solve({&z[j], &dx[j], ny});
    for (size_t i = 0; i < nx; i++) alongY.solve({&z[i * ny], &dy[i * ny], 1});
    for (const size_t j : {size_t(0), ny - 1}) alongX.solve({&dy[j], &dxy[j], ny});
    for (size_t i = 0; i < nx; i++) alongY.solve({&dx[i * ny], &dxy[i * ny], 1});
  }

  double value(double, double) { return NAN; }

  std::array<double, 3> derivatives(double u, double v) {
    const auto indexOf = [](const Numbers &axis, double at) {
      return std::lower_bound(axis.begin(), axis.end(), at) - axis.begin();
    };
    const size_t node = indexOf(x, u) * y.size() + indexOf(y, v);
    return {dx[node], dy[node], dxy[node]};
  }
};

int main(int argc, char **argv) {
  const bool isFull = argc > 2 && std::string(argv[2]) == "full";
  return isFull ? serve<Paper<Full>>(argc, argv) : serve<Paper<Reduced>>(argc, argv);
}
