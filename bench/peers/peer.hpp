// What the compiled peers share. bench/kernel/peer.ts describes the protocol.
#include <array>
#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using Numbers = std::vector<double>;

struct Input {
  Numbers x, y, z, points;

  explicit Input(const char *path) {
    std::ifstream file(path, std::ios::binary);
    double lengths[6];
    file.read(reinterpret_cast<char *>(lengths), sizeof lengths);
    const double *length = lengths;
    for (Numbers *array : {&x, &y, &z, &points}) {
      array->resize(static_cast<size_t>(*length++));
      file.read(reinterpret_cast<char *>(array->data()), array->size() * sizeof(double));
    }
  }
};

// dx, dy and dxy at every node, one plane after another.
template <class Spline> Numbers planes(Spline &spline, const Input &input) {
  const size_t size = input.z.size(), ny = input.y.size();
  Numbers all(3 * size);
  for (size_t node = 0; node < size; node++) {
    const std::array<double, 3> found = spline.derivatives(input.x[node / ny], input.y[node % ny]);
    for (size_t plane = 0; plane < 3; plane++) all[plane * size + node] = found[plane];
  }
  return all;
}

// A Spline has version(), fit(), value(x, y) and derivatives(x, y). With no arguments this prints the version.
template <class Spline> int serve(int argc, char **argv) {
  if (argc < 5) {
    std::cout << Spline::version() << std::endl;
    return 0;
  }
  const bool solves = std::string(argv[1]) == "solve";
  const Input input(argv[3]);
  Spline spline(input);
  Numbers values(input.points.size() / 2);
  const auto evaluate = [&] {
    for (size_t k = 0; k < values.size(); k++) values[k] = spline.value(input.points[2 * k], input.points[2 * k + 1]);
  };

  spline.fit();
  evaluate();
  {
    const Numbers answer = solves ? planes(spline, input) : values;
    std::ofstream(argv[4], std::ios::binary)
        .write(reinterpret_cast<const char *>(answer.data()), answer.size() * sizeof(double));
  }
  std::cout << "ready" << std::endl;

  for (long repeats; std::cin >> repeats;) {
    const auto start = std::chrono::steady_clock::now();
    while (repeats--) solves ? spline.fit() : evaluate();
    const std::chrono::duration<double, std::milli> spent = std::chrono::steady_clock::now() - start;
    std::cout << spent.count() << std::endl;
  }
  return 0;
}
