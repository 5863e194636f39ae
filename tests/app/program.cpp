#include "tests/app/program.h"

#include "tests/support/suite.h"

namespace pricelot::test {

void start(QProcess& process, const QString& program, const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    process.setProcessEnvironment(environment);
    if (process.workingDirectory().isEmpty()) {
        process.setWorkingDirectory(dataPath(""));
    }
    process.start(program, arguments);
}

Run finish(QProcess& process, const QByteArray& input) {
    process.write(input);
    process.closeWriteChannel();
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Run pricelot(const QString& arguments, const QByteArray& input, const QString& folder) {
    QProcess process;
    process.setWorkingDirectory(folder);
    start(process, PRICELOT_PROGRAM, QProcess::splitCommand(arguments));
    return finish(process, input);
}

Run shell(const QString& script, const QString& folder) {
    QProcess process;
    start(process, "sh",
          {"-c", R"(data=$PWD; pricelot() { "$0" "$@"; }; cd "$1" || exit; )" + script, PRICELOT_PROGRAM, folder});
    return finish(process, {});
}

QMap<QString, Cells> rowsByItem(const Run& run) {
    QMap<QString, Cells> rows;
    for (const Cells& row : rowsOf(run.output)) {
        rows[row["item"]] = row;
    }
    if (rows.isEmpty()) {
        throw std::runtime_error("no rows were written: " + run.errors.toStdString());
    }
    return rows;
}

} // namespace pricelot::test
