#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QTableView>

namespace pricelot::test {
namespace {

void openSummaryOf(Driver& driver, const QByteArray& sheet) {
    save(driver.path("items.csv"), sheet);
    driver.open(driver.path("items.csv"));
}

QStringList linesOfPane(Driver& driver, const QString& name) {
    const QAbstractItemModel* model = driver.find<QTableView>(name)->model();
    QStringList lines;
    for (int row = 0; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column) {
            cells << model->index(row, column).data().toString();
        }
        lines << cells.join('|');
    }
    return lines;
}

/// With K = 50, h = 1 and a demand of 100, an order of Q costs 5000/Q + Q/2, which is 100 at its least.
constexpr const char* ordersToImprove = "item,alpha,beta,K,p,h,fixed_price,current_order_quantity,currency\n"
                                        "small,100,0,50,1,1,4,200,$\n"
                                        "right,100,0,50,1,1,4,100,$\n"
                                        "large,100,0,50,1,1,4,20,$\n"
                                        "least,100,0,50,1,1,4,125,$\n";

} // namespace

class SummaryTest : public QObject {
    Q_OBJECT

private slots:
    void ranksTheGainAndHasTheWindowToItself() {
        Driver driver;
        openSummaryOf(driver, ordersToImprove);
        QVERIFY(!driver.shows("Answer") && !driver.shows("Order cost K") && driver.shows("Item"));
        QCOMPARE(driver.text("Summary"), "The best prices and orders gain $187.50 a period over today's.");
        QCOMPARE(linesOfPane(driver, "Where the gain is"),
                 (QStringList{"large|$160.00 a period|85.3%|85.3%", "small|$25.00 a period|13.3%|98.7%",
                              "least|$2.50 a period|1.3%|100%"}));
        QCOMPARE(driver.text("Where the gain is, in short"), "1 item holds 85.3% of the gain.");
        QCOMPARE(driver.text("Needs attention, in short"), "Nothing.");
    }

    void aClickGoesToTheItemAndAnEditComesBack() {
        Driver driver;
        openSummaryOf(driver, ordersToImprove);
        const auto* table = driver.find<QTableView>("Where the gain is");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(0, 1)).center());
        settle();
        QCOMPARE(driver.document().currentName(), "large");
        driver.type("Today's order", "100");
        driver.openTab("Summary");
        CHECK_CONTAINS(driver.text("Summary"), "$27.50");
        driver.press(QKeySequence::Undo);
        CHECK_CONTAINS(driver.text("Summary"), "$187.50");
    }

    void showsPricesOldAgainstNew() {
        Driver driver;
        // Where ordering costs next to nothing, the best price is (α/β + p)/2 = 60.
        openSummaryOf(driver, "item,alpha,beta,K,p,h,current_price,fit_warning\n"
                              "dear,100,1,1e-6,20,1e-3,75,\ncheap,100,1,1e-6,20,1e-3,40,\n"
                              "right,100,1,1e-6,20,1e-3,60,\nvague,100,1,1e-6,20,1e-3,30,poor fit\n");
        QCOMPARE(linesOfPane(driver, "Price changes"),
                 (QStringList{"vague|30.00|⚠ 60.00|+100%", "cheap|40.00|60.00|+50%", "dear|75.00|60.00|−20%"}));
        QCOMPARE(driver.text("Price changes, in short"), "2 up, 1 down, 1 unchanged.");
        driver.expectFileDialog(driver.path("prices.csv"));
        driver.click("Export the new prices…");
        QCOMPARE(contentsOf(driver.path("prices.csv")).mid(3).replace('\r', ""),
                 "Item,Today's price,New price,Change (%),Note\n"
                 "vague,30,60,100,Poor fit.\ncheap,40,60,50,\ndear,75,60,-20,\n");
        // A price that is off by x forgoes βx². The doubtful 900 is not counted.
        CHECK_CONTAINS(driver.text("Summary"), "gain 625.00 a period");
        QCOMPARE(linesOfPane(driver, "Where the gain is").size(), 2);
    }

    void listsWhatNeedsAttentionTheMostPressingFirst() {
        Driver driver;
        openSummaryOf(driver, "item,alpha,beta,K,p,h,fixed_price,lead_time,stock_on_hand,fit_warning\n"
                              "vague,100,0,50,1,1,4,,,poor fit\nloses,100,0,50,1,1,1.5,,,\nfine,100,0,50,1,1,4,1,500,\n"
                              "empty,100,0,50,1,1,4,1,10,\nbroken,100,0,#N/A,1,1,4,,,\n");
        const QStringList lines = linesOfPane(driver, "Needs attention");
        QCOMPARE(lines.size(), 4);
        CHECK_CONTAINS(lines[0], "broken|Order cost is \"#N/A\"");
        QCOMPARE(lines.mid(1), (QStringList{"empty|Runs out before a delivery can come.",
                                            "loses|Even the best policy loses money.", "vague|Poor fit."}));
    }

    void neverComparesMoneyOfDifferentKinds() {
        Driver driver;
        openSummaryOf(driver, "item,alpha,beta,K,p,h,fixed_price,currency\n"
                              "a,100,0,50,1,1,3,$\nb,100,0,50,1,1,9,€\nc,100,0,50,1,1,5,$\n");
        QCOMPARE(
            linesOfPane(driver, "Where the gain is"),
            (QStringList{"c|$300.00 a period|75%|75%", "a|$100.00 a period|25%|100%", "b|€700.00 a period|100%|100%"}));
        CHECK_CONTAINS(driver.text("Summary"), "its own total");
    }

    void saysThatSharedLimitsAreLeftOut() {
        Driver driver;
        openSummaryOf(driver, "item,alpha,beta,K,p,h,fixed_price,stock_budget\n"
                              "a,100,0,50,1,1,3,50\nb,100,0,50,1,1,9,\n");
        CHECK_CONTAINS(driver.text("Totals"), "each item alone");
    }
};

const bool summaryTestIsRegistered = registerSuite<SummaryTest>();

} // namespace pricelot::test

#include "summary_test.moc"
