#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QProcess>
#include <QStandardPaths>

#include <csignal>
#include <sys/resource.h>

namespace pricelot::test {
namespace {

constexpr const char* victimKey = "PRICELOT_VICTIM_SHEET";
constexpr const char* victimDataKey = "PRICELOT_VICTIM_DATA";

/// The kernel signals the write that passes this size, so the kill comes within the save however fast that is.
void dieOnWriting(rlim_t bytes) {
    (void)std::signal(SIGXFSZ, [](int) { (void)std::raise(SIGKILL); });
    const rlimit limit{bytes, bytes};
    setrlimit(RLIMIT_FSIZE, &limit);
}

void editAndDieWhileSaving(const QString& sheet) {
    qputenv("XDG_DATA_HOME", qgetenv(victimDataKey));
    Driver driver;
    driver.window().start(sheet);
    driver.document().setValue(Parameter::OrderCost, 321);
    const QDir drafts(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/drafts");
    QTRY_VERIFY_WITH_TIMEOUT(!drafts.entryList({"*.csv"}).isEmpty(), 120'000);
    dieOnWriting(static_cast<rlim_t>(QFileInfo(sheet).size() / 2));
    driver.press(QKeySequence::Save);
}

} // namespace

class CrashTest : public QObject {
    Q_OBJECT

private slots:
    void aKillDuringASaveLosesNeitherTheFileNorTheEdit_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("csv") << "items.csv";
        QTest::newRow("xlsx") << "items.xlsx";
    }

    /// It runs itself a second time, in the process that is killed.
    void aKillDuringASaveLosesNeitherTheFileNorTheEdit() {
        if (qEnvironmentVariableIsSet(victimKey)) {
            return editAndDieWhileSaving(qEnvironmentVariable(victimKey));
        }
        QFETCH(QString, name);
        const QTemporaryDir scratch;
        const QTemporaryDir folder;
        const QString sheet = folder.filePath(name);
        writeCatalogue(scratch.filePath("source.csv"), 2000);
        Driver driver;
        driver.window().start(scratch.filePath("source.csv"));
        Progress progress;
        saveSheet(driver.document().data(), sheet, {}, progress);
        const QByteArray before = contentsOf(sheet);

        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(victimKey, sheet);
        environment.insert(victimDataKey, environment.value("XDG_DATA_HOME"));
        environment.insert("TMPDIR", scratch.path());
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(),
                     {"crash_test", QString(QTest::currentTestFunction()) + ':' + QTest::currentDataTag()});
        victim.waitForFinished(-1);
        QVERIFY2(victim.exitStatus() == QProcess::CrashExit && victim.exitCode() == SIGKILL, victim.readAll());

        QVERIFY(contentsOf(sheet) == before);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{name});
        driver.expectMessage("Recover");
        driver.window().start({});
        QCOMPARE(driver.document().origin().path, sheet);
        QCOMPARE(driver.document().size(), 2000);
        QCOMPARE(driver.document().at(0).item.orderCost, 321);
    }
};

const bool crashTestIsRegistered = registerSuite<CrashTest>();

} // namespace pricelot::test

#include "crash_test.moc"
