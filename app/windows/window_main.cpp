#include "app/commands.h"
#include "core/platform/platform.h"

int main(int argc, char** argv) {
    const QStringList arguments = pricelot::platform::startProcess(argc, argv);
    return static_cast<int>(pricelot::runWindow(argc, argv, arguments.value(1)));
}
