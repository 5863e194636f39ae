#include "app/command_line.h"
#include "app/commands.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace pricelot {

ExitCode runWindow(int& argc, char** argv, const QString& path) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    // Qt would abort, with a message about plug-ins.
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw UsageError("there is no display for the window; the commands, such as pricelot solve, need none");
    }
#endif
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("pricelot");
    QApplication::setApplicationName("pricelot");
    QApplication::setApplicationVersion(PRICELOT_VERSION);
    QApplication::setDesktopFileName("org.pricelot.Pricelot");
    MainWindow window;
    window.show();
    QMetaObject::invokeMethod(
        &window, [&] { window.start(path); }, Qt::QueuedConnection);
    QApplication::exec();
    return ExitCode::AllAnswered;
}

} // namespace pricelot
