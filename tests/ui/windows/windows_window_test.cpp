#include "tests/support/suite.h"
#include "tests/support/windows/held_file.h"
#include "tests/ui/driver.h"

#include <QScopeGuard>

namespace pricelot::test {

class WindowsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void exportsFollowTheListSeparator_data() {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("separator");
        QTest::addColumn<QString>("expected");
        QTest::newRow("United States") << "en_US"
                                       << ","
                                       << ",1.05,";
        QTest::newRow("Germany") << "de_DE"
                                 << ";"
                                 << ";1,05;";
        QTest::newRow("Switzerland") << "de_CH"
                                     << ";"
                                     << ";1.05;";
        QTest::newRow("a comma for both") << "de_DE"
                                          << ","
                                          << ";1,05;";
    }

    void exportsFollowTheListSeparator() {
        QFETCH(const QString, locale);
        QFETCH(const QString, separator);
        QFETCH(const QString, expected);
        const QScopeGuard restore([] {
            SetLocaleInfoW(LOCALE_USER_DEFAULT, LOCALE_SLIST, L",");
            QLocale::setDefault(QLocale("en_US"));
        });
        QVERIFY(SetLocaleInfoW(LOCALE_USER_DEFAULT, LOCALE_SLIST, separator.toStdWString().c_str()));
        QLocale::setDefault(QLocale(locale));
        Driver driver;
        driver.expectFileDialog(driver.path("items.csv"));
        driver.press(QKeySequence::Save);
        CHECK_CONTAINS(QString(contentsOf(driver.path("items.csv"))), expected);
        driver.open(driver.path("items.csv"));
        QCOMPARE(driver.document().at(0).item.holdingCost, 1.05);
    }

    void aSaveOverAFileInExcelKeepsTheFileAndTheEdit() {
        Driver driver;
        const QByteArray before = contentsOf(dataPath("saved/format-2.csv"));
        save(driver.path("items.csv"), before);
        driver.open(driver.path("items.csv"));
        driver.document().setValue(Parameter::OrderCost, 321);
        {
            const HeldFile held(driver.path("items.csv"));
            driver.expectMessage("OK");
            driver.press(QKeySequence::Save);
        }
        CHECK_CONTAINS(driver.lastMessage(), "close it in Excel, or save under another name");
        QCOMPARE(contentsOf(driver.path("items.csv")), before);
        QVERIFY(driver.window().isWindowModified());
        driver.press(QKeySequence::Save);
        CHECK_CONTAINS(QString(contentsOf(driver.path("items.csv"))), ",321,");
    }
};

const bool windowsWindowTestIsRegistered = registerSuite<WindowsWindowTest>();

} // namespace pricelot::test

#include "windows_window_test.moc"
