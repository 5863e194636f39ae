#include "core/platform/platform.h"

#include <algorithm>
#include <clocale>
#include <csignal>
#include <unistd.h>

namespace pricelot::platform {

struct PointLocale::Saved {
    locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t before = uselocale(plain);
};

PointLocale::PointLocale() : saved_(std::make_unique<Saved>()) {}

PointLocale::~PointLocale() {
    uselocale(saved_->before);
    freelocale(saved_->plain);
}

QStringList startProcess(int argc, char** argv) {
    // A file-size limit then fails the write, which is reported, instead of killing the program.
    (void)std::signal(SIGXFSZ, SIG_IGN);

    // Qt's own list would spoil a file name that is not UTF-8.
    QStringList arguments;
    std::transform(argv, argv + argc, std::back_inserter(arguments), pathFromBytes);
    return arguments;
}

bool errorsGoToTerminal() { return isatty(STDERR_FILENO) != 0; }

void doWithoutDisplay() { qputenv("QT_QPA_PLATFORM", "offscreen"); }

} // namespace pricelot::platform
