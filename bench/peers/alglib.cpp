#include <libalglib/interpolation.h>

#include "peer.hpp"

// ALGLIB's x runs along memory, so it is given our y as its x. The copy into its own arrays is not timed.
struct Alglib {
  alglib::real_1d_array u, v, z;
  alglib::spline2dinterpolant spline;

  explicit Alglib(const Input &input) {
    u.setcontent(input.y.size(), input.y.data());
    v.setcontent(input.x.size(), input.x.data());
    z.setcontent(input.z.size(), input.z.data());
  }

  // Neither the library nor its headers offer a version, but the name of its file may.
  static std::string version() {
    std::ifstream maps("/proc/self/maps");
    const std::string stem = "libalglib.so.";
    for (std::string line; std::getline(maps, line);) {
      if (const size_t at = line.find(stem); at != std::string::npos) return line.substr(at + stem.size());
    }
    return "of an unknown version";
  }

  void fit() { alglib::spline2dbuildbicubicv(u, u.length(), v, v.length(), z, 1, spline); }

  double value(double x, double y) { return alglib::spline2dcalc(spline, y, x); }

  std::array<double, 3> derivatives(double x, double y) {
    double value, dx, dy, dxy;
    alglib::spline2ddiff(spline, y, x, value, dy, dx, dxy);
    return {dx, dy, dxy};
  }
};

int main(int argc, char **argv) { return serve<Alglib>(argc, argv); }
