#include "tests/support/suite.h"

#include <QFile>

#include <map>

namespace pricelot::test {
namespace {

std::map<QString, Factory>& suites() {
    static std::map<QString, Factory> all;
    return all;
}

/// The same for a suite's class, RulesTest, and its file, rules_test.
QString keyOf(const QString& name) { return name.section("::", -1).toLower().remove('_'); }

} // namespace

bool addSuite(const char* name, Factory factory) { return suites().emplace(keyOf(name), factory).second; }

int runSuites(QStringList arguments) {
    // After a crash, Qt Test would call the debugger again and again until it is killed.
    qputenv("QTEST_DISABLE_STACK_DUMP", "1");
    // On Windows its report would otherwise go to the debugger.
    qputenv("QT_ASSUME_STDERR_HAS_CONSOLE", "1");
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=2021 max_success=400");
    }
    if (arguments.size() > 1 && !arguments[1].startsWith('-')) {
        const auto found = suites().find(keyOf(arguments.takeAt(1)));
        if (found == suites().end()) {
            qFatal("there is no such suite");
        }
        return QTest::qExec(found->second().get(), arguments);
    }
    int failures = 0;
    for (const auto& [name, factory] : suites()) {
        failures += QTest::qExec(factory().get(), arguments);
    }
    return failures;
}

bool checkNear(double actual, double expected, double allowance, const char* what, const char* file, int line) {
    const QString detail = QString::asprintf("%.17g is not within %.3g of %.17g", actual, allowance, expected);
    return QTest::qVerify(std::abs(actual - expected) <= allowance, what, qPrintable(detail), file, line);
}

bool checkContains(const QString& text, const QString& part, const char* file, int line) {
    return QTest::qVerify(text.contains(part), qPrintable("contains " + part), qPrintable(text.left(600)), file, line);
}

bool checkContains(const std::string& text, const QString& part, const char* file, int line) {
    return checkContains(QString::fromStdString(text), part, file, line);
}

QString dataPath(const QString& name) { return PRICELOT_SOURCE_DIR "/tests/data/" + name; }

QString sharedPath(const QString& name) { return PRICELOT_SOURCE_DIR "/../shared/" + name; }

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void save(const QString& path, const QByteArray& contents) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size()) {
        qFatal("cannot write %s", qPrintable(path));
    }
}

} // namespace pricelot::test
