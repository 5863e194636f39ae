#pragma once

#include "app/command_line.h"
#include "core/sales/dated_sales.h"

namespace pricelot {

/// A command's own flags, and those with which it reads a sales history.
QList<QCommandLineOption> withSalesFlags(QList<QCommandLineOption> options);
SalesOptions salesOptions(const CommandLine& commandLine);

QCommandLineOption todayFlag();
Today todayOf(const CommandLine& commandLine);
/// Empty if the flag is not given.
std::optional<Day> dayIn(const CommandLine& commandLine, const QString& flag);

/// Reads a history, and tells how.
DatedSales readAndTell(const QString& path, const SalesOptions& options, Today today);

} // namespace pricelot
