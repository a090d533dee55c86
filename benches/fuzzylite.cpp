// The peer: `fuzzylite SYSTEM.fis INPUTS [RESOLUTION]` prints a row for each input row, as `bruma infer` does.
// The seconds spent evaluating, without reading or writing, go to standard error.
#include <fl/Headers.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <vector>

int main(int count, char **arguments) {
  fl::Engine *engine = fl::FisImporter().fromFile(arguments[1]);
  if (count > 3) {
    fl::fuzzylite::setMachEps(1e-15);
    engine->getOutputVariable(0)->setDefuzzifier(new fl::Centroid(std::atoi(arguments[3])));
  }
  std::FILE *file = std::fopen(arguments[2], "r");
  std::vector<std::array<double, 3>> rows;
  if (std::fscanf(file, "%*s") != 0) return 1;
  for (double x, y; std::fscanf(file, "%lf,%lf", &x, &y) == 2;) rows.push_back({x, y, 0});

  const auto start = std::chrono::steady_clock::now();
  for (auto &[x, y, result] : rows) {
    engine->getInputVariable(0)->setValue(x);
    engine->getInputVariable(1)->setValue(y);
    engine->process();
    result = engine->getOutputVariable(0)->getValue();
  }
  std::fprintf(stderr, "%f", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  std::puts("result");
  for (const auto &row : rows) std::printf("%.17g\n", row[2]);
}
