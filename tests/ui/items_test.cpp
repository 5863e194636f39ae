#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QTableView>

namespace pricelot::test {
namespace {

/// The Items page, with its model under Qt's own checks.
struct Catalogue {
    explicit Catalogue(const QByteArray& sheet) {
        save(driver.path("items.csv"), sheet);
        driver.open(driver.path("items.csv"));
        driver.openTab("Items");
        table = driver.find<QTableView>("Items");
        tester.emplace(table->model());
    }

    [[nodiscard]] int column(const QString& header) const {
        int place = 0;
        while (place < table->model()->columnCount() && table->model()->headerData(place, Qt::Horizontal) != header) {
            ++place;
        }
        return place;
    }

    [[nodiscard]] QString texts(const QString& header) const {
        QStringList cells;
        for (int row = 0; row < table->model()->rowCount(); ++row) {
            cells << table->model()->index(row, column(header)).data().toString();
        }
        return cells.join('|');
    }

    void clickCell(int row, const QString& header, Qt::KeyboardModifiers keys = {}) const {
        const QModelIndex index = table->model()->index(row, column(header));
        table->scrollTo(index);
        table->setFocus();
        QTest::mouseClick(table->viewport(), Qt::LeftButton, keys, table->visualRect(index).center());
        settle();
    }

    static void clickSection(QHeaderView* header, int section) {
        const int middle = header->sectionViewportPosition(section) + header->sectionSize(section) / 2;
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          header->orientation() == Qt::Horizontal ? QPoint(middle, 5) : QPoint(5, middle));
        settle();
    }

    Driver driver;
    QTableView* table;
    std::optional<QAbstractItemModelTester> tester;
};

/// With K = 50, h = 1 and a demand of 100, Harris's cost is 100 a period.
constexpr const char* fourItems = "item,alpha,beta,K,p,h,fixed_price,currency,note\n"
                                  "b10,100,0,50,1,1,4,$,red\n"
                                  "b9,100,0,50,1,1,3,$,blue\n"
                                  "a,100,0,50,1,1,9,€,red\n"
                                  "broken,100,0,#N/A,1,1,9,€,\n";

} // namespace

class ItemsTest : public QObject {
    Q_OBJECT

private slots:
    void totalsNeverMixCurrencies() {
        Catalogue items(fourItems);
        QCOMPARE(items.driver.text("Totals"),
                 "2 items: profit $300.00 a period, purchases $200.00 a period.\n"
                 "1 item: profit €700.00 a period, purchases €100.00 a period.\nNo answer for 1 item.");
        items.driver.openTab("Overview");
        items.driver.type("Unit cost p", "2");
        items.driver.openTab("Items");
        CHECK_CONTAINS(items.driver.text("Totals"), "profit $200.00 a period, purchases $300.00");
    }

    void theGainIsShownForEachItemAndInTotal() {
        Catalogue items("alpha,beta,K,p,h,fixed_price,current_order_quantity\n100,0,50,1,1,4,200\n100,0,50,1,1,4,25\n");
        QCOMPARE(items.texts("Gain"), "25.00|112.50");
        CHECK_CONTAINS(items.driver.text("Totals"), "gain over today 137.50");
    }

    void sortsFiltersAndSelects() {
        Catalogue items(fourItems);
        Catalogue::clickSection(items.table->horizontalHeader(), 0);
        QCOMPARE(items.texts("Item"), "a|b9|b10|broken");
        Catalogue::clickSection(items.table->horizontalHeader(), items.column("Profit"));
        QCOMPARE(items.texts("Profit"), "100.00|200.00|700.00|");
        items.driver.type("Filter", "RED");
        QCOMPARE(items.texts("Item"), "b10|a");
        items.clickCell(1, "Item");
        QCOMPARE(items.driver.document().currentName(), "a");
    }

    void aProblemRowIsFixedInPlaceWithUndo() {
        Catalogue items(fourItems);
        items.driver.click("Problems only");
        CHECK_CONTAINS(items.texts("Status"), "Order cost is \"#N/A\"");
        items.clickCell(0, "Order cost K");
        QTest::keyClick(items.table, Qt::Key_5);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_0);
        items.driver.press(Qt::Key_Return);
        QCOMPARE(items.texts("Profit"), "700.00");
        items.driver.press(QKeySequence::Undo);
        QCOMPARE(items.texts("Order cost K"), "#N/A");
    }

    void addsDuplicatesAndDeletesWithUndo() {
        Catalogue items(fourItems);
        items.clickCell(0, "Item");
        items.clickCell(2, "Item", Qt::ControlModifier);
        items.driver.click("Duplicate");
        QCOMPARE(items.texts("Item"), "b10|b9|a|b10|a|broken");
        items.driver.click("Add");
        items.table->setFocus();
        items.driver.press(QKeySequence::SelectAll);
        items.driver.click("Delete");
        QCOMPARE(items.texts("Item"), "New item");
        for (int step = 0; step < 3; ++step) {
            items.driver.press(QKeySequence::Undo);
        }
        QCOMPARE(items.texts("note"), "red|blue|red|");
        QVERIFY(!items.driver.document().isModified());
    }

    void aFilterNeverHidesWhatACommandDoes() {
        Catalogue items(fourItems);
        items.driver.type("Filter", "blue");
        items.driver.click("Delete");
        QCOMPARE(items.driver.document().size(), 4U);
        items.clickCell(0, "Item");
        items.driver.find("Filter")->setFocus();
        items.driver.click("Delete");
        QCOMPARE(items.texts("Item"), "");
        items.driver.press(QKeySequence::Undo);
        QCOMPARE(items.texts("Item"), "b9");
        items.driver.click("Add");
        QCOMPARE(items.texts("Item"), "b10|b9|a|broken|New item");
    }

    void typesLikeASpreadsheet() {
        Catalogue items(fourItems);
        items.driver.click("Unused columns"); // The table is then wide enough to scroll the names out of view.
        items.clickCell(0, "Unit cost p");
        QCOMPARE(items.table->model()->headerData(1, Qt::Vertical), "b9");
        QTest::keyClick(items.table, Qt::Key_2);
        items.driver.press(Qt::Key_Return);
        QCOMPARE(items.driver.document().currentName(), "b9");
        items.clickCell(2, "Unit cost p", Qt::ShiftModifier);
        QTest::keyClick(items.table, Qt::Key_3);
        QTest::keyPress(QApplication::focusWidget(), Qt::Key_Return, Qt::ControlModifier);
        settle();
        QTest::keyRelease(items.table, Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(items.texts("Unit cost p"), "2|3|3|1");
    }

    void fillsDownInTheOrderShownAsOneUndoStep() {
        Catalogue items(fourItems);
        Catalogue::clickSection(items.table->horizontalHeader(), 0);
        items.clickCell(0, "Fixed price");
        items.clickCell(2, "note", Qt::ShiftModifier);
        items.driver.press(Qt::CTRL | Qt::Key_D);
        QCOMPARE(items.texts("Item"), "a|b9|b10|broken");
        QCOMPARE(items.texts("Profit"), "700.00|700.00|700.00|");
        QCOMPARE(items.texts("note"), "red|red|red|");
        items.driver.press(QKeySequence::Undo);
        QCOMPARE(items.texts("Profit"), "700.00|100.00|200.00|");
        QVERIFY(!items.driver.document().isModified());

        items.clickCell(3, "Order cost K");
        items.driver.click("Fill down");
        QCOMPARE(items.texts("Order cost K"), "50|50|50|50");
    }

    void setsOneInputForTheSelectedRowsInTheirOwnUnits() {
        Catalogue items("item,alpha,beta,K,p,h,time_unit\na,120,1,50,1,1,week\nb,120,1,50,1,1,week\n"
                        "c,120,1,50,1,1,day\n");
        items.clickCell(0, "Item");
        items.clickCell(2, "Item", Qt::ControlModifier);
        items.driver.expectDialog([](const QDialog& dialog) {
            choose(dialog, "Input", "Lead time");
            type(dialog, "Value", "-1", Qt::Key_Tab);
            QVERIFY(!find(dialog, "Set for 2 items")->isEnabled());
            CHECK_CONTAINS(textOf(dialog, "Reading"), "must be 0 or more");
            type(dialog, "Value", "14 days", Qt::Key_Tab);
            QCOMPARE(textOf(dialog, "Reading"), "For a, that is 2 weeks.");
            click(dialog, "Set for 2 items");
        });
        items.driver.click("Set an input…");
        QCOMPARE(items.texts("Lead time"), "2||14");
        items.driver.press(QKeySequence::Undo);
        QCOMPARE(items.texts("Lead time"), "||");
        QVERIFY(!items.driver.document().isModified());
    }

    void aDoubtfulFitStaysMarked() {
        Catalogue items("alpha,beta,K,p,h,fit_warning\n120,1,50,1,1,poor fit\n120,1,50,1,1,\n");
        items.driver.openTab("Overview");
        CHECK_CONTAINS(items.driver.text("Remarks"), "Poor fit");
        items.driver.openTab("Items");
        items.driver.click("Problems only");
        QCOMPARE(items.texts("Status"), "Optimal ⚠ doubtful fit");
    }

    void copiesAndPastesLikeASpreadsheet() {
        Catalogue items(fourItems);
        QApplication::clipboard()->setText("1,5\t2\r\n\r\n$1,200\t3\r\n");
        items.clickCell(0, "Order cost K");
        items.driver.press(QKeySequence::Paste);
        QCOMPARE(items.texts("Order cost K"), "1.5||1,200|#N/A");
        QCOMPARE(items.texts("Unit cost p"), "2|1|3|1");

        Catalogue::clickSection(items.table->verticalHeader(), 2);
        items.driver.press(QKeySequence::Copy);
        QCOMPARE(rowsOf(QApplication::clipboard()->text().toUtf8(), '\t').at(0)["order_cost"], "1200");
        items.driver.press(QKeySequence::Paste);
        QCOMPARE(items.texts("note"), "red|blue|red||red");
        QCOMPARE(items.driver.document().at(4).item, items.driver.document().at(2).item);

        QApplication::clipboard()->setText("1\t2\n");
        items.clickCell(0, "Profit");
        items.driver.expectMessage("OK");
        items.driver.press(QKeySequence::Paste);
        CHECK_CONTAINS(items.driver.lastMessage(), "cannot be edited");
    }

    void exportsTheSelectionOrAll() {
        Catalogue items(fourItems);
        items.clickCell(1, "Item");
        items.clickCell(2, "Item", Qt::ShiftModifier);
        items.driver.exportTo("The selected items", items.driver.path("some.csv"));
        const std::vector<Cells> some = rowsOf(contentsOf(items.driver.path("some.csv")));
        QCOMPARE(some.size(), 2U);
        QCOMPARE(some[0]["item"] + some[1]["note"], "b9red");
        items.driver.exportTo("All items", items.driver.path("all.csv"));
        QCOMPARE(rowsOf(contentsOf(items.driver.path("all.csv"))).at(3)["order_cost"], "#N/A");
        items.driver.exportTo("A short plan", items.driver.path("short.csv"));
        const Cells plan = rowsOf(contentsOf(items.driver.path("short.csv"))).at(2);
        QCOMPARE(plan["Item"] + ' ' + plan["Order Q"] + ' ' + plan["Profit"] + plan["Currency"], "a 100 700€");
    }
};

const bool itemsTestIsRegistered = registerSuite<ItemsTest>();

} // namespace pricelot::test

#include "items_test.moc"
