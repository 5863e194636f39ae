#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/common/language.h"

#include <QApplication>

int main(int argc, char** argv) {
    // The same on every machine: no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("DISPLAY");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("LANGUAGE", "en");
    const pricelot::test::PrivateHome home;
    const QApplication application(argc, argv);
    pricelot::useSystemLanguage();
    return pricelot::test::runSuites(QApplication::arguments());
}
