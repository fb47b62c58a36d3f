#include <gsl/gsl_interp2d.h>
#include <gsl/gsl_version.h>

#include "peer.hpp"

// GSL's x runs along memory, so it is given our y as its x. Its memory is allocated once, and not timed.
struct Gsl {
  const double *u, *v, *z;
  gsl_interp2d *spline;
  gsl_interp_accel *nearU = gsl_interp_accel_alloc(), *nearV = gsl_interp_accel_alloc();

  explicit Gsl(const Input &input)
      : u(input.y.data()), v(input.x.data()), z(input.z.data()),
        spline(gsl_interp2d_alloc(gsl_interp2d_bicubic, input.y.size(), input.x.size())) {}

  static std::string version() { return gsl_version; }

  void fit() { gsl_interp2d_init(spline, u, v, z, spline->xsize, spline->ysize); }

  double value(double x, double y) { return gsl_interp2d_eval(spline, u, v, z, y, x, nearU, nearV); }

  std::array<double, 3> derivatives(double x, double y) {
    return {gsl_interp2d_eval_deriv_y(spline, u, v, z, y, x, nearU, nearV),
            gsl_interp2d_eval_deriv_x(spline, u, v, z, y, x, nearU, nearV),
            gsl_interp2d_eval_deriv_xy(spline, u, v, z, y, x, nearU, nearV)};
  }
};

int main(int argc, char **argv) { return serve<Gsl>(argc, argv); }
