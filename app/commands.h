#pragma once

#include <QStringList>

namespace pricelot {

enum class ExitCode { AllAnswered = 0, SomeUnanswered = 1, Failure = 2 };

// Each takes the program's name and the arguments after the command's. They throw on wrong usage or a bad file.
ExitCode runSolve(const QStringList& arguments);
ExitCode runSweep(const QStringList& arguments);
ExitCode runSensitivity(const QStringList& arguments);
ExitCode runFit(const QStringList& arguments);
ExitCode runForecast(const QStringList& arguments);
ExitCode runSimulate(const QStringList& arguments);
ExitCode runPlan(const QStringList& arguments);
ExitCode runOrder(const QStringList& arguments);
ExitCode runPrice(const QStringList& arguments);
ExitCode runShop(const QStringList& arguments);
ExitCode runBacktest(const QStringList& arguments);

/// Opens the window, with a sheet unless the path is empty.
ExitCode runWindow(int& argc, char** argv, const QString& path);

} // namespace pricelot
