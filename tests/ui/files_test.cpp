#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/examples.h"

#include <QDropEvent>
#include <QMimeData>
#include <QStandardPaths>

namespace pricelot::test {
namespace {

QDir draftFolder() { return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/drafts"}; }

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void whatIsSavedOpensAgain() {
        Driver driver;
        driver.type("Order cost K", "321");
        driver.type("Currency", "=USD");
        driver.expectFileDialog(driver.path("plan.csv"));
        driver.press(QKeySequence::Save);
        QVERIFY(!driver.window().isWindowModified());
        driver.press(QKeySequence::New);
        QCOMPARE(driver.text("Order cost K"), "25");
        driver.menu({"File", "Open recent", driver.path("plan.csv")});
        QCOMPARE(driver.text("Order cost K") + driver.text("Currency"), "321=USD");
        CHECK_CONTAINS(driver.window().windowTitle(), "plan.csv");
    }

    void aFormatOneSheetSurvivesOpeningAndSaving() {
        Driver driver;
        save(driver.path("old.csv"), contentsOf(dataPath("saved/format-1.csv")));
        driver.open(driver.path("old.csv"));
        driver.press(QKeySequence::Save);
        const Sheet before = readSheet(contentsOf(dataPath("saved/format-1.csv")));
        const Sheet after = readSheet(contentsOf(driver.path("old.csv")));
        QVERIFY(after.layout == before.layout);
        QVERIFY(std::ranges::equal(after.entries, before.entries, {}, &Entry::item, &Entry::item));
        QCOMPARE(after.layout.text(after.entries.at(0).cells, {}), "two\nlines");
    }

    void unsavedWorkIsNotClosedUnasked() {
        Driver driver;
        driver.type("Order cost K", "321");
        driver.expectMessage("Cancel");
        QVERIFY(!driver.window().close());
        driver.expectMessage("Save");
        driver.expectFileDialog(driver.path("kept.csv"));
        QVERIFY(driver.window().close());
        QCOMPARE(rowsOf(contentsOf(driver.path("kept.csv"))).at(0)["order_cost"], "321");
    }

    void anExampleNeverReplacesWork() {
        Driver driver;
        driver.type("Order cost K", "321");
        driver.menu({"Examples", "Example 2"});
        QCOMPARE(driver.document().size(), 2U);
        QCOMPARE(driver.document().at(0).item.orderCost, 321.0);
        QCOMPARE(driver.text("Order cost K"), "1600");
    }

    void aFailedSaveIsReportedAndLosesNothing() {
        Driver driver;
        QDir().mkdir(driver.path("gone"));
        save(driver.path("gone/plan.csv"), contentsOf(dataPath("sheets/clean.csv")));
        driver.open(driver.path("gone/plan.csv"));
        driver.openTab("Overview");
        driver.type("Order cost K", "321");
        QDir(driver.path("gone")).removeRecursively();
        driver.expectMessage("OK");
        driver.press(QKeySequence::Save);
        CHECK_CONTAINS(driver.lastMessage(), "Cannot write");
        QVERIFY(driver.window().isWindowModified());
    }

    void aFileWithTitleRowsIsNotOverwrittenUnasked() {
        Driver driver;
        const QByteArray original = contentsOf(dataPath("sheets/same/title-and-empty-rows.csv"));
        save(driver.path("buying.csv"), original);
        driver.open(driver.path("buying.csv"));
        driver.expectMessage("Cancel");
        driver.press(QKeySequence::Save);
        CHECK_CONTAINS(driver.lastMessage(), "its title rows");
        QCOMPARE(contentsOf(driver.path("buying.csv")), original);
    }

    void aChangeFromOutsideIsNotOverwrittenUnasked() {
        Driver driver;
        driver.expectFileDialog(driver.path("plan.csv"));
        driver.press(QKeySequence::Save);
        driver.press(QKeySequence::Save);
        QFile file(driver.path("plan.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write("theirs") > 0);
        QVERIFY(file.setFileTime(QDateTime::currentDateTime().addSecs(5), QFileDevice::FileModificationTime));
        driver.expectMessage("Cancel");
        driver.press(QKeySequence::Save);
        CHECK_CONTAINS(driver.lastMessage(), "Another program");
        QCOMPARE(contentsOf(file.fileName()), "theirs");
    }

    void workIsRecoveredAfterACrash() {
        const QTemporaryDir wreck;
        {
            Driver driver;
            driver.type("Order cost K", "321");
            driver.type("Unit cost p", "lots");
            QTRY_VERIFY_WITH_TIMEOUT(!draftFolder().entryList({"*.csv"}).isEmpty(), 60'000);
            QVERIFY(Draft::findAbandoned() == nullptr);
            save(wreck.filePath("draft.csv"), contentsOf(draftFolder().entryInfoList({"*.csv"}).at(0).filePath()));
        }
        // An orderly end removes the draft. A crash would have left it.
        QVERIFY(draftFolder().entryList({"*.csv"}).isEmpty());
        QFile::copy(wreck.filePath("draft.csv"), draftFolder().filePath("draft.csv"));
        Driver driver;
        driver.expectMessage("Recover");
        driver.window().start({});
        QCOMPARE(driver.text("Order cost K") + driver.text("Unit cost p"), "321lots");
        QVERIFY(driver.window().isWindowModified());
    }

    void aNamedFileIsOpenedAfterRecover() {
        Driver driver;
        draftFolder().mkpath(".");
        save(draftFolder().filePath("draft.csv"), "item,alpha,beta,K,p,h\nrecovered,120,1,321,40,1\n");
        save(driver.path("named.csv"), "item,alpha,beta,K,p,h\nnamed,120,1,200,40,1\n");
        driver.expectMessage("Recover");
        driver.expectMessage("Save");
        driver.expectFileDialog(driver.path("kept.csv"));
        driver.window().start(driver.path("named.csv"));
        QVERIFY(driver.hasMetAllDialogs());
        QCOMPARE(driver.document().currentName(), "named");
        QCOMPARE(rowsOf(contentsOf(driver.path("kept.csv"))).at(0)["order_cost"], "321");
    }

    void theFirstStepsLeadIn() {
        {
            Driver driver;
            driver.click("Start from five numbers");
            QCOMPARE(driver.document().currentName(), "New item");
            QVERIFY(driver.shows("Today's sales") && !driver.shows("First steps"));
        }
        {
            Driver driver;
            driver.menu({"Examples", "Its items as a sheet"});
            CHECK_CONTAINS(driver.text("Summary"), "gain $");
            QVERIFY(driver.document().size() > 10 && !driver.document().isModified());
        }
        Driver buyer;
        buyer.open(dataPath("sheets/shop/grocer.csv"));
        CHECK_CONTAINS(buyer.text("Totals"), "3 items: profit $");
    }

    void theLayoutIsRemembered() {
        {
            Driver driver;
            driver.openTab("Method");
            QVERIFY(driver.window().close());
        }
        Driver driver(Driver::Settings::Kept);
        QVERIFY(driver.shows("Proof"));
    }

    void aDroppedFileOpensWithItsNotices() {
        Driver driver;
        driver.drop({dataPath("sheets/same/german-windows-1252.csv")});
        QCOMPARE(driver.document().at(1).item.baseDemand, 12500.5);
        CHECK_CONTAINS(driver.text("Notice"), "windows-1252");
    }

    void columnsAreMatchedInAPreview() {
        Driver driver;
        save(driver.path("theirs.csv"), "Ref;alpha;beta;Setup;p\nA;120;1;1,250;40\n");
        driver.expectFileDialog(driver.path("theirs.csv"));
        driver.expectDialog([](const QDialog& dialog) {
            CHECK_CONTAINS(textOf(dialog, "Import verdict"), "Order cost and holding cost are missing");
            choose(dialog, "Setup read as", "Order cost");
            QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
            QCoreApplication::sendEvent(find(dialog, "Setup read as"), &wheel);
            type(dialog, "Holding cost h value", "0.5", Qt::Key_Tab);
            CHECK_CONTAINS(textOf(dialog, "Import verdict"), "ambiguous");
            QVERIFY(!find(dialog, "Import")->isEnabled());
            choose(dialog, "Decimal mark", "Point");
            QTest::keyClick(find(dialog, "Holding cost h value"), Qt::Key_Return);
        });
        driver.press(QKeySequence::Open);
        QCOMPARE(driver.document().current().item, (Item{120, 1, 0, 1, 1250, 40, 0.5}));
    }

    void whatCannotBeOpenedIsExplained() {
        Driver driver;
        save(driver.path("book.csv"), "PK\x03\x04");
        save(driver.path("huge.csv"), "alpha,beta,K,p,h\n" + QByteArray("1,1,1,1,1\n").repeated(1'000'001));
        for (const QString name : {"book.csv", "huge.csv"}) {
            driver.expectFileDialog(driver.path(name));
            driver.expectMessage("OK");
            driver.press(QKeySequence::Open);
            CHECK_CONTAINS(driver.lastMessage(), name == "book.csv" ? "workbook is damaged" : "pricelot solve");
            QCOMPARE(driver.document().currentName(), "Example 1");
        }
    }
};

const bool filesTestIsRegistered = registerSuite<FilesTest>();

} // namespace pricelot::test

#include "files_test.moc"
