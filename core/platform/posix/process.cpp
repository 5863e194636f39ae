#include "core/platform/platform.h"

#include <QLoggingCategory>
#include <algorithm>
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

namespace pricelot::platform {

QStringList startProcess(int argc, char** argv) {
    // A file-size limit then fails the write, which is reported, instead of killing the program.
    (void)std::signal(SIGXFSZ, SIG_IGN);

    // Qt's own list would spoil a file name that is not UTF-8.
    QStringList arguments;
    std::transform(argv, argv + argc, std::back_inserter(arguments), pathFromBytes);
    return arguments;
}

bool errorsGoToTerminal() { return isatty(STDERR_FILENO) != 0; }

void doWithoutDisplay() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // Qt would complain of a missing XDG_RUNTIME_DIR, which nothing here needs.
    QLoggingCategory::setFilterRules("default.warning=false");
}

bool printDialogNeedsPrinter() { return false; }

void lowerThreadPriority() {
#ifdef __linux__ // Elsewhere this would apply to the whole process.
    if (gettid() != getpid()) {
        constexpr int niceness = 12;
        setpriority(PRIO_PROCESS, 0, niceness);
    }
#endif
}

} // namespace pricelot::platform
