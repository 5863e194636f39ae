#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/common/language.h"

#include <QApplication>

int main(int argc, char** argv) {
    // The same on every machine: no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef Q_OS_WIN
    qputenv("QT_QPA_FONTDIR", "Z:/usr/share/fonts/truetype/dejavu");
#endif
    qunsetenv("DISPLAY");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("LANGUAGE", "en");
    const pricelot::test::PrivateHome home;
    const QApplication application(argc, argv);
#ifdef Q_OS_WIN
    QApplication::setFont(QFont("DejaVu Sans", 9));
#endif
    pricelot::useSystemLanguage();
    return pricelot::test::runSuites(QApplication::arguments());
}
