#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace pricelot::test {
namespace {

/// What bash offers for a line that it has split into these words, the last of them under the cursor.
QStringList bashOffers(const QStringList& words) {
    const QString script = R"(source "$1"; shift; COMP_WORDS=("$0" "$@"); COMP_CWORD=$#
                              _pricelot "$0"; printf '%s\n' "${COMPREPLY[@]}")";
    QProcess bash;
    start(bash, "bash",
          QStringList{"-c", script, PRICELOT_PROGRAM, dataPath("../../resources/desktop/pricelot.bash")} + words);
    return QString(finish(bash, {}).output).split('\n', Qt::SkipEmptyParts);
}

QStringList matchesIn(const QString& text, const QString& pattern) {
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text)) {
        found << match.captured(1);
    }
    return found;
}

} // namespace

/// Before a command or the window runs: completion in the shell, and finding a display.
class StartTest : public QObject {
    Q_OBJECT

private slots:
    void everyCommandAndFlagInTheHelpIsCompleted() {
        const QStringList commands = matchesIn(pricelot("--help").output, R"(\n +pricelot ([a-z]+) )");
        QVERIFY(commands.contains("simulate"));
        QCOMPARE(bashOffers({""}).size(), commands.size());
        for (const QString& command : commands) {
            QCOMPARE(bashOffers({command}), QStringList{command});
            const QStringList flags = matchesIn(pricelot(command + " --help").output, R"(\n  (?:-., )?(--[-\w]+))");
            QVERIFY(flags.contains("--output"));
            QCOMPARE(bashOffers({command, "--"}), flags);
        }
    }

    void valuesAreCompletedAndFilesAreLeftToTheShell() {
        QCOMPARE(bashOffers({"fit", "sales.csv", "--gaps", ""}), QStringList({"zero", "missing"}));
        QCOMPARE(bashOffers({"fit", "--gaps", "="}), QStringList({"zero", "missing"}));
        QCOMPARE(bashOffers({"fit", "--date-order", "=", "m"}), QStringList{"month-first"});
        QCOMPARE(bashOffers({"solve", "--demand-curve", "c"}), QStringList{"constant_elasticity"});
        QCOMPARE(bashOffers({"sweep", "--vary", "holding_e"}), QStringList{"holding_exponent="});
        QCOMPARE(bashOffers({"solve", "--bom", "--enc"}), QStringList{"--encoding"});
        for (const QStringList& words : {QStringList{"solve", ""}, {"solve", "-o", ""}, {"my"}, {"a.csv", "--"}}) {
            QCOMPARE(bashOffers(words), QStringList());
        }
    }

    void withNoDisplayTheWindowSaysSo() {
        const Run run = pricelot("");
        QCOMPARE(run.exitCode, 2);
        QCOMPARE(run.errors,
                 "pricelot: there is no display for the window; the commands, such as pricelot solve, need none\n");
    }

    void aDisplayThatIsNotThereIsNamed() {
        const QTemporaryDir folder;
        for (const QString setting : {"WAYLAND_DISPLAY=gone", "DISPLAY=gone", "QT_QPA_PLATFORM=gone"}) {
            const Run run = shell("export XDG_RUNTIME_DIR=$PWD " + setting + "; pricelot", folder.path());
            QCOMPARE(run.exitCode, 2);
            CHECK_CONTAINS(run.errors, "cannot open its display (" + setting + ")");
        }
    }
};

const bool startTestIsRegistered = registerSuite<StartTest>();

} // namespace pricelot::test

#include "start_test.moc"
