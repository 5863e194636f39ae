#pragma once

#include "tests/support/sheets.h"
#include <QProcess>
#include <QSysInfo>

namespace pricelot::test {

struct Run {
    int exitCode = 0;
    QByteArray output;
    QString errors;
};

/// Starts a program with no display, in tests/data.
void start(QProcess& process, const QString& program, const QStringList& arguments);
Run finish(QProcess& process, const QByteArray& input);

/// Runs the real program in that way, or in another folder.
Run pricelot(const QString& arguments, const QByteArray& input = {}, const QString& folder = {});
/// The rows that a command has written, by item. Throws if it has written none.
QMap<QString, Cells> rowsByItem(const Run& run);

/// Runs a POSIX script in a folder. It can call `pricelot`, and $data is tests/data.
Run shell(const QString& script, const QString& folder);

} // namespace pricelot::test

#define SKIP_WITHOUT_SHELL()                                                                                           \
    if (QSysInfo::kernelType() == "winnt")                                                                             \
    QSKIP("needs a POSIX shell")
