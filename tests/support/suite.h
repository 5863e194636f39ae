#pragma once

#include <QTest>

#include <memory>
#include <string>

namespace pricelot::test {

using Factory = std::unique_ptr<QObject> (*)();

bool addSuite(const char* name, Factory factory);

/// Runs the suite named by the first argument, or all of them. Other arguments go to Qt Test.
int runSuites(QStringList arguments);

/// Many suites share one executable, which keeps the build short.
template <typename Suite> bool registerSuite() {
    return addSuite(Suite::staticMetaObject.className(),
                    []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });
}

/// Reports a failure to Qt Test unless |actual − expected| ≤ allowance.
bool checkNear(double actual, double expected, double allowance, const char* what, const char* file, int line);
bool checkContains(const QString& text, const QString& part, const char* file, int line);
bool checkContains(const std::string& text, const QString& part, const char* file, int line);

/// A file under tests/data.
QString dataPath(const QString& name);
/// A file of other people's that is kept beside the checkout, in ../shared.
QString sharedPath(const QString& name);

QByteArray contentsOf(const QString& path);
void save(const QString& path, const QByteArray& contents);

} // namespace pricelot::test

#define CHECK_WITHIN(actual, expected, allowance)                                                                      \
    if (!pricelot::test::checkNear(actual, expected, allowance, #actual, __FILE__, __LINE__))                          \
    return

#define CHECK_NEAR(actual, expected, relative) CHECK_WITHIN(actual, expected, (relative)*std::abs(expected))

#define CHECK_CONTAINS(text, part)                                                                                     \
    if (!pricelot::test::checkContains(text, part, __FILE__, __LINE__))                                                \
    return

#define SKIP_WITHOUT(path)                                                                                             \
    if (!QFileInfo::exists(path))                                                                                      \
    QSKIP("needs the reference files in ../shared, which are not part of the project")
