#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "tests/app/program.h"
#include "tests/support/suite.h"
#include "tests/support/windows/held_file.h"

#include <QTemporaryDir>

namespace pricelot::test {

class WindowsFilesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { plan_ = pricelot("solve sheets/clean.csv").output; }
    void init() {
        folder_.emplace();
        save(path("in.csv"), contentsOf(dataPath("sheets/clean.csv")));
    }

    void namesAndArgumentsMayBeInAnyScript() {
        QDir(folder_->path()).mkdir("Año 日本");
        QFile::copy(path("in.csv"), path("Año 日本/Чай😊.csv"));
        QCOMPARE(run(R"(solve "Año 日本\Чай😊.csv" -o "Año 日本\πλάνο.csv")").exitCode, 0);
        QCOMPARE(contentsOf(path("Año 日本/πλάνο.csv")), plan_);
        CHECK_CONTAINS(run("solve 茶.csv").errors, "茶.csv: cannot be opened: No such file or directory\n");
        const Run named = run("solve --item Чай --base-demand 120 --price-sensitivity 1 --order-cost 200 --unit-cost "
                              "40 --holding-cost 1");
        QCOMPARE(rowsByItem(named).firstKey(), "Чай");
    }

    void aWorkbookIsWrittenThroughATemporaryFolderOfAnyName() {
        QDir(folder_->path()).mkdir("Ñandú 茶");
        const QString before = qEnvironmentVariable("TMP");
        const QScopeGuard restore([&] { SetEnvironmentVariableW(L"TMP", before.toStdWString().c_str()); });
        SetEnvironmentVariableW(L"TMP", QDir::toNativeSeparators(path("Ñandú 茶")).toStdWString().c_str());
        QCOMPARE(run("solve in.csv -o 表.xlsx").errors, "");
        QCOMPARE(run("solve 表.xlsx -o 表.xlsx").errors, "");
        QCOMPARE(pricelot("solve -", contentsOf(path("表.xlsx"))).output, plan_);
    }

    void aPathMayPassTheUsualLimit() {
        const QString deep = (QString(100, u'd') + '/').repeated(4);
        QVERIFY(QDir(folder_->path()).mkpath(deep));
        for (int times = 0; times < 2; ++times) {
            QCOMPARE(run("solve in.csv -o " + deep + "plan.csv").errors, "");
        }
        QCOMPARE(run("solve " + deep + "plan.csv").output, plan_);
        save(path("stock.csv"),
             "item,time_unit,stock_on_hand,current_demand,current_price,unit_cost\nTea,week,20,14,3,2\n");
        QCOMPARE(run("shop " + deep + "s.pricelot add stock.csv").exitCode, 0);
        QCOMPARE(rowsByItem(run("order " + deep + "s.pricelot")).firstKey(), "Tea");
    }

    void pipesCarryEveryByte() {
        // In text mode, Ctrl+Z would end the input, and each line end would gain a carriage return.
        const Run piped = pricelot("solve -", "item,alpha,beta,K,p,h,note\na,120,1,200,40,1,\x1A\nb,120,1,200,40,1,\n");
        QCOMPARE(rowsByItem(piped).keys(), QStringList({"a", "b"}));
        QCOMPARE(run("solve in.csv -o plan.csv").exitCode, 0);
        QCOMPARE(contentsOf(path("plan.csv")), plan_);
        QVERIFY(!run("solve absent.csv").errors.contains('\r'));
        QCOMPARE(run("solve in.csv -o NUL").exitCode, 0);
    }

    void aFileIsReplacedWhileItIsBeingRead() {
        const std::unique_ptr<QFileDevice> input = openToRead(path("in.csv"));
        writeFile(path("in.csv"), "new");
        QCOMPARE(contentsOf(path("in.csv")), "new");
        QCOMPARE(input->readAll(), contentsOf(dataPath("sheets/clean.csv")));
    }

    void aKilledWriteLeavesNothingBehind() {
        QProcess process;
        start(process, PRICELOT_PROGRAM, {"solve", "-", "-o", path("in.csv")});
        process.write("item,alpha,beta,K,p,h\n" + QByteArray("a,120,1,200,40,1\n").repeated(200'000));
        QTRY_VERIFY_WITH_TIMEOUT(files().size() > 1, 60'000);
        process.kill();
        process.waitForFinished();
        QTRY_COMPARE(files(), QStringList{"in.csv"});
        QCOMPARE(contentsOf(path("in.csv")), contentsOf(dataPath("sheets/clean.csv")));
    }

    void aFileThatExcelHoldsIsReadButNotWritten() {
        const HeldFile held(path("in.csv"));
        QCOMPARE(run("solve in.csv").output, plan_);
        const Run refused = run("solve in.csv -o in.csv");
        QCOMPARE(refused.exitCode, 2);
        CHECK_CONTAINS(refused.errors, "close it in Excel, or save under another name");
        QCOMPARE(contentsOf(path("in.csv")), contentsOf(dataPath("sheets/clean.csv")));
        QCOMPARE(files(), QStringList{"in.csv"});
    }

    void excelMayOpenTheFileDuringTheWrite() {
        {
            OutputFile output(path("in.csv"));
            output.write("new");
            const HeldFile held(path("in.csv"));
            QVERIFY_THROWS_EXCEPTION(WriteError, output.commit());
        }
        QCOMPARE(contentsOf(path("in.csv")), contentsOf(dataPath("sheets/clean.csv")));
        QCOMPARE(files(), QStringList{"in.csv"});
    }

    void aFileThatNobodyElseMayReadSaysSo() {
        const HeldFile held(path("in.csv"), 0);
        CHECK_CONTAINS(run("solve in.csv").errors, "another program holds it");
    }

private:
    [[nodiscard]] QString path(const QString& name) const { return folder_->filePath(name); }
    [[nodiscard]] Run run(const QString& arguments) const { return pricelot(arguments, {}, folder_->path()); }
    [[nodiscard]] QStringList files() const { return QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden); }

    std::optional<QTemporaryDir> folder_;
    QByteArray plan_;
};

const bool windowsFilesTestIsRegistered = registerSuite<WindowsFilesTest>();

} // namespace pricelot::test

#include "windows_files_test.moc"
