#include "tests/ui/driver.h"

#include <QApplication>
#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const pricelot::test::PrivateHome home;
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
