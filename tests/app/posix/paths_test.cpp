#include "tests/app/program.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/support/workbooks.h"

#include <QTemporaryDir>

#include <unistd.h>

namespace pricelot::test {

/// What the commands do with the files that they are given.
class PathsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    QByteArray plan_;

    [[nodiscard]] Run run(const QString& script) const {
        return shell("cp \"$data/sheets/clean.csv\" in.csv; " + script, folder_->path());
    }
    [[nodiscard]] QByteArray file(const QString& name) const { return contentsOf(folder_->filePath(name)); }

private slots:
    void initTestCase() { plan_ = pricelot("solve sheets/clean.csv").output; }
    void init() { folder_.emplace(); }

    void anOpenDescriptorIsWrittenToAndNotReplaced() {
        QCOMPARE(run("echo old >log; ln -s /dev/stdout link; pricelot solve in.csv -o /dev/stdout >>log && "
                     "pricelot solve in.csv -o link >>log && pricelot solve in.csv -o /dev/fd/3 3>>log")
                     .exitCode,
                 0);
        QCOMPARE(file("log"), "old\n" + plan_.repeated(3));
    }

    void aFileKeepsItsOtherNamesAndItsMode() {
        const Run result =
            run("seq 9999 >a; ln a hard; echo >b; ln -s b soft; chmod 640 a b; pricelot solve in.csv -o a; "
                "pricelot solve in.csv -o soft; stat -c '%a %h' a b; readlink soft");
        QCOMPARE(result.output, "640 2\n640 1\nb\n");
        QCOMPARE(file("hard"), plan_);
        QCOMPARE(file("b"), plan_);
    }

    void aFileKeepsItsOwner() {
        if (geteuid() != 0) {
            QSKIP("only root can give a file away");
        }
        QCOMPARE(run("echo >a; chown 12:34 a; pricelot solve in.csv -o a; stat -c %u:%g a").output, "12:34\n");
    }

    void aLinkedFileSurvivesAFailedRun() {
        const Run result = run("echo old >a; ln a b; ulimit -f 1; cat in.csv in.csv in.csv | pricelot solve - -o a");
        QCOMPARE(result.exitCode, 2);
        QCOMPARE(file("b"), "old\n");
    }

    void anyFileNameWorks() {
        QCOMPARE(run("cp in.csv :a.csv; pricelot solve :a.csv -o :b.csv; cat :b.csv").output, plan_);
        QCOMPARE(run("n=$(printf 'caf\\351'); mkdir $n; cp in.csv $n/$n; pricelot solve $n/$n --output=$n.csv; cat "
                     "$n.csv; rm -r $n*")
                     .output,
                 plan_);
    }

    void aLongFlagWithOneDashWritesNothing() {
        for (const QString flag :
             {"-order-cost=500", "-order-cost 500", "-order_cost=5", "-holding-cost 2", "-output x"}) {
            const Run result = run("pricelot solve in.csv " + flag + "; echo $?; ls");
            QCOMPARE(result.output, "2\nin.csv\n");
            CHECK_CONTAINS(result.errors, "two dashes");
        }
        QCOMPARE(run("pricelot solve in.csv -omy-plan.csv --item -old; cat my-plan.csv").output, plan_);
    }

    void aWorkbookIsWrittenAndReadBack() {
        QCOMPARE(
            run("pricelot solve in.csv -o a.xlsx && pricelot solve a.xlsx -o a.xlsx && cat a.xlsx | pricelot solve -")
                .output,
            plan_);
        QVERIFY(file("a.xlsx").startsWith("PK"));
    }

    void anothersWorkbookIsNeverReplaced() {
        const QByteArray theirs = zipped(xlsxParts({{"Items", xlsxRows("alpha,beta,K,p,h\n120,1,200,40,1")}}));
        save(folder_->filePath("stock.xlsx"), theirs);
        const Run result = run("pricelot solve stock.xlsx -o stock.xlsx");
        QCOMPARE(result.exitCode, 2);
        CHECK_CONTAINS(result.errors, "such as stock-pricelot.xlsx");
        QCOMPARE(file("stock.xlsx"), theirs);
    }

    void salesAreFittedFromAChosenTab() {
        const QByteArray header = "date,price,units\n";
        save(folder_->filePath("sales.ods"),
             zipped(odsParts({{"2023", odsRows(header + "2023-01-01,1,90\n2023-01-02,2,80\n2023-01-03,3,70")},
                              {"2024", odsRows(header + "2024-01-01,1,95\n2024-01-02,2,90\n2024-01-03,3,85")}})));
        CHECK_NEAR(rowsOf(run("pricelot fit sales.ods").output).at(0)["price_sensitivity"].toDouble(), 10, 1e-9);
        CHECK_NEAR(rowsOf(run("pricelot fit sales.ods --sheet 2024").output).at(0)["price_sensitivity"].toDouble(), 5,
                   1e-9);
    }
};

const bool pathsTestIsRegistered = registerSuite<PathsTest>();

} // namespace pricelot::test

#include "paths_test.moc"
