#include "core/table/files.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/support/workbooks.h"
#include "tests/ui/driver.h"

#include <QComboBox>
#include <QDropEvent>
#include <QMimeData>
#include <QTableView>

namespace pricelot::test {
namespace {

constexpr const char* stockList = "Code,Unit price,Paid,Weekly sales,Lead time,MOQ\nTea,5,3,70,14,50\n";

QString chosenIn(const QDialog& dialog, const QString& name) { return find<QComboBox>(dialog, name)->currentText(); }

void openThroughMenu(Driver& driver, const QString& name, const std::function<void(QDialog&)>& inDialog = {},
                     const QString& command = "Open…") {
    driver.expectFileDialog(driver.path(name));
    if (inDialog) {
        driver.expectDialog(inDialog);
    }
    driver.menu({"File", command});
}

} // namespace

/// A buyer's own files in the window.
class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void aStockListOpensWithNoQuestion() {
        Driver driver;
        driver.open(dataPath("sheets/shop/grocer.csv"));
        QCOMPARE(driver.document().at(1).item, itemIn(rowsOf(contentsOf(dataPath("sheets/shop/canonical.csv"))).at(1)));
        QCOMPARE(driver.document().currentUnits(), (Units{"$", "week", true}));
        CHECK_CONTAINS(driver.text("Notice"), "\"MOQ\" as smallest order");
        QVERIFY(!driver.text("Notice").contains("--"));
    }

    void aShopSeesNeitherBackordersNorPartsOfACent() {
        Driver driver;
        driver.open(dataPath("sheets/shop/grocer.csv"));
        driver.openTab("Items");
        const QAbstractItemModel* items = driver.find<QTableView>("Items")->model();
        for (int column = 0; column < items->columnCount(); ++column) {
            QVERIFY(!items->headerData(column, Qt::Horizontal).toString().contains("Backorders"));
        }
        driver.openTab("Overview");
        QVERIFY(!driver.text("Figures").contains("backorders"));
        CHECK_CONTAINS(driver.text("Remarks"), "binds, but costs next to nothing");
    }

    void aStockListWithADateIsNoSalesHistory() {
        Driver driver;
        save(driver.path("list.csv"), "Date,SKU,Price,Cost,Units sold per week,Order cost,Holding cost\n"
                                      "2025-01-06,a,5,3,70,25,25% a year\n2025-01-06,b,6,3,70,25,25% a year\n");
        driver.open(driver.path("list.csv"));
        QCOMPARE(driver.document().at(1).item.currentPrice, 6.0);
    }

    void theDialogAsksOnceAndRemembers() {
        Driver driver;
        save(driver.path("march.csv"), stockList);
        openThroughMenu(driver, "march.csv", [](const QDialog& dialog) {
            QCOMPARE(textOf(dialog, "Weekly sales values"), "70");
            QCOMPARE(chosenIn(dialog, "Weekly sales read as") + chosenIn(dialog, "Weekly sales unit"),
                     "Today's salesper week");
            CHECK_CONTAINS(textOf(dialog, "Unit price note"), "could be unit cost or today's price");
            choose(dialog, "Paid read as", "Unit cost");
            QCOMPARE(chosenIn(dialog, "Unit price read as"), "Today's price");
            choose(dialog, "MOQ read as", "Keep as text");
            CHECK_CONTAINS(textOf(dialog, "Import verdict"), "days, weeks or months");
            choose(dialog, "Lead time unit", "days");
            CHECK_CONTAINS(textOf(dialog, "Import verdict"), "Order cost and holding rate are missing");
            type(dialog, "Order cost K value", "-25", Qt::Key_Tab);
            type(dialog, "Holding rate value", "36.5%", Qt::Key_Tab);
            CHECK_CONTAINS(textOf(dialog, "Import verdict"), "names no period");
            type(dialog, "Holding rate value", "36.5% a year", Qt::Key_Tab);
            CHECK_CONTAINS(textOf(dialog, "Import verdict"), "Order cost is -25");
            QVERIFY(!find(dialog, "Import")->isEnabled());
            type(dialog, "Order cost K value", "25");
        });
        const Item expected{.orderCost = 25,
                            .unitCost = 3,
                            .leadTime = 2,
                            .currentPrice = 5,
                            .currentDemand = 70,
                            .holdingRate = 0.007};
        QCOMPARE(driver.document().current().item, expected);

        save(driver.path("april.csv"), QByteArray(stockList).replace("Tea", "Rice"));
        openThroughMenu(driver, "april.csv");
        QCOMPARE(driver.document().currentName(), "Rice");
        QCOMPARE(driver.document().current().item, expected);
        CHECK_CONTAINS(driver.text("Notice"), "Your earlier choices");

        openThroughMenu(
            driver, "april.csv",
            [](const QDialog& dialog) {
                QCOMPARE(chosenIn(dialog, "Lead time unit"), "days");
                type(dialog, "Order cost K value", "30");
            },
            "Open and match");
        QCOMPARE(driver.document().current().item.orderCost, 30.0);
    }

    void aTabCanBeChosen() {
        Driver driver;
        const QByteArray header = "item,alpha,beta,K,p,h\n";
        save(driver.path("shops.ods"), zipped(odsParts({{"North", odsRows(header + "a,120,1,200,40,1")},
                                                        {"South", odsRows(header + "b,120,1,200,40,1")}})));
        openThroughMenu(
            driver, "shops.ods",
            [](const QDialog& dialog) {
                choose(dialog, "Tab", "South");
                QCOMPARE(textOf(dialog, "item values"), "b");
                click(dialog, "Import");
            },
            "Open and match");
        QCOMPARE(driver.document().currentName(), "b");
    }

    void aWorkbookIsSavedUnderANewName() {
        Driver driver;
        const QByteArray theirs =
            zipped(xlsxParts({{"Stock", xlsxRows(contentsOf(dataPath("sheets/shop/grocer.csv")))}}));
        save(driver.path("stock.xlsx"), theirs);
        driver.open(driver.path("stock.xlsx"));
        driver.expectMessage("Save as…");
        driver.expectDialog([](QDialog& dialog) { QTest::keyClick(dialog.focusWidget(), Qt::Key_Return); });
        driver.press(QKeySequence::Save);
        CHECK_CONTAINS(driver.lastMessage(), "formulas");
        QCOMPARE(contentsOf(driver.path("stock.xlsx")), theirs);

        driver.document().setValue(Parameter::OrderCost, 40);
        driver.press(QKeySequence::Save);
        const QByteArray ours = contentsOf(driver.path("stock-pricelot.xlsx"));
        QVERIFY(ours.startsWith("PK"));
        QCOMPARE(readSheet(ours).entries.at(0).item.orderCost, 40.0);
    }

    void aDroppedFileMayHaveAnyName() {
        Driver driver;
#ifdef Q_OS_WIN
        const QByteArray path = driver.path("café 茶.csv").toUtf8();
#else
        const QByteArray path = QFile::encodeName(driver.path("caf")) + "\xE9.csv";
#endif
        writeFile(pathFromBytes(path), contentsOf(dataPath("sheets/clean.csv")).toStdString());
        QMimeData data;
        data.setUrls(
            {QUrl::fromEncoded((path.startsWith('/') ? "file://" : "file:///") + path.toPercentEncoding("/:"))});
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window(), &enter);
        QCoreApplication::sendEvent(&driver.window(), &drop);
        settle();
        (void)std::remove(path.constData()); // Qt could not tidy such a name away.
        QCOMPARE(driver.document().currentName(), "0017");
    }

    void aFieldTakesAUnit() {
        Driver driver;
        driver.type("Holding cost h", "52 a year");
        QCOMPARE(driver.document().current().advice.solution.status, Status::Invalid);
        driver.type("Time unit", "quarter");
        QCOMPARE(driver.document().current().item.holdingCost, 13.0);
        driver.type("Holding cost h", "2 per month");
        QCOMPARE(driver.text("Holding cost h"), "6");
    }
};

const bool importTestIsRegistered = registerSuite<ImportTest>();

} // namespace pricelot::test

#include "import_test.moc"
