#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTableView>

namespace pricelot::test {
namespace {

constexpr const char* pages = "Pages of the shop";

void startDay(Driver& driver, int dayOfJanuary) {
    driver.window().shop().setToday({std::chrono::year(2027) / 1 / dayOfJanuary, true});
    driver.finishWork();
}

/// The till's export for these days after 4 January. Tea sells 4 a day, and jam 1.
QString salesFile(const Driver& driver, int first, int end) {
    QByteArray text = "Date,SKU,Quantity\n";
    for (int day = first; day < end; ++day) {
        const QByteArray date = QDate(2027, 1, 4).addDays(day).toString(Qt::ISODate).toUtf8();
        text += date + ",T1,4\n" + date + ",J1,1\n";
    }
    save(driver.path("sales.csv"), text);
    return driver.path("sales.csv");
}

QString stockFile(const Driver& driver, int tea, int jam) {
    save(driver.path("stock.csv"), QString("SKU,Description,Supplier,Stock,Price,Cost,Note\n"
                                           "T1,<b>Tea,Leaf,%1,4,2,haggle\nJ1,Jam,Pots,%2,3,2,\n")
                                       .arg(tea)
                                       .arg(jam)
                                       .toUtf8());
    return driver.path("stock.csv");
}

QModelIndex cellUnder(const QTableView& table, const QString& header, const QString& item) {
    const QAbstractItemModel& model = *table.model();
    for (int row = 0; row < model.rowCount(); ++row) {
        for (int column = 0; column < model.columnCount(); ++column) {
            if (model.headerData(column, Qt::Horizontal) == header &&
                model.index(row, 0).data().toString().contains(item)) {
                return model.index(row, column);
            }
        }
    }
    throw std::runtime_error("the table has no " + (header + " for " + item).toStdString());
}

QString shownIn(Driver& driver, const QString& table, const QString& header, const QString& item = "Tea") {
    return cellUnder(*driver.find<QTableView>(table), header, item).data().toString();
}

void clickCell(Driver& driver, const QString& name, const QString& header, const QString& item) {
    auto* table = driver.find<QTableView>(name);
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(cellUnder(*table, header, item)).center());
    driver.finishWork();
}

void startTyping(Driver& driver, const QString& table, const QString& header, const QString& text,
                 const QString& item) {
    driver.window().activateWindow();
    settle();
    clickCell(driver, table, header, item);
    for (const QChar key : text) {
        QTest::keyClick(driver.window().windowHandle(), key.toLatin1());
    }
}

void typeOver(Driver& driver, const QString& table, const QString& header, const QString& text,
              const QString& item = "Tea") {
    startTyping(driver, table, header, text, item);
    QTest::keyClick(driver.window().windowHandle(), Qt::Key_Return);
    driver.finishWork();
}

void sendAs(Driver& driver, const QString& form, const QString& path = {}) {
    driver.expectDialog([form](const QDialog& dialog) {
        type(dialog, "Your shop's name", "Corner", Qt::Key_Tab);
        choose(dialog, "Make it as", form);
        click(dialog, "Make the order");
    });
    if (!path.isEmpty()) {
        driver.expectFileDialog(path);
    }
    driver.click("Send order…");
    driver.finishWork();
}

void startShop(Driver& driver) {
    startDay(driver, 4);
    driver.expectFileDialog(driver.path("corner.pricelot"));
    driver.expectDialog([](const QDialog& dialog) {
        type(dialog, "Leaf: Lead time", "3", Qt::Key_Tab);
        click(dialog, "Save");
    });
    driver.drop({salesFile(driver, -70, 0), stockFile(driver, 20, 400)});
    driver.finishWork();
}

} // namespace

class ShopWeeksTest : public QObject {
    Q_OBJECT

private slots:
    void threeWeeksOfOrders() {
        Driver driver;
        startShop(driver);
        QVERIFY(driver.hasMetAllDialogs());
        QCOMPARE(driver.text("Heading: Orders that are due"), "1 order is due today");
        CHECK_CONTAINS(shownIn(driver, "Overstock", "In stock", "Jam"), "400");
        clickCell(driver, "Orders that are due", "Supplier", "Leaf");
        CHECK_CONTAINS(driver.text("Order title"), "arrives Thu 7 Jan");
        // Ten days sell 40, and 20 are there.
        QVERIFY(shownIn(driver, "Order lines", "Order").toInt() >= 20);
        typeOver(driver, "Order lines", "Order", "50");
        CHECK_CONTAINS(driver.text("Order total"), "100.00");
        sendAs(driver, "Text to paste into an email");
        const QString mail = QGuiApplication::clipboard()->text();
        QVERIFY2(mail.contains("Corner") && mail.contains("<b>Tea") && mail.contains("100.00") &&
                     !mail.contains("haggle"),
                 qPrintable(mail));

        startDay(driver, 8);
        driver.pick(pages, "This week");
        QCOMPARE(driver.text("Heading: Deliveries"), "1 delivery is late");
        clickCell(driver, "Deliveries", "When", "Leaf");
        typeOver(driver, "Sent lines", "Arrived now", "30");
        driver.click("Receive");
        driver.finishWork();
        QCOMPARE(shownIn(driver, "Sent lines", "Received"), "30");

        startDay(driver, 11);
        driver.expectMessage("Add");
        driver.drop({stockFile(driver, 22, 393), salesFile(driver, 0, 7)});
        CHECK_CONTAINS(driver.lastMessage(), "Undo takes them back");
        driver.pick(pages, "Items");
        QCOMPARE(shownIn(driver, "Shop's items", "In stock") + ' ' + shownIn(driver, "Shop's items", "On the way"),
                 "22 20");
        clickCell(driver, "Shop's items", "Item", "Tea");
        driver.expectDialog([](const QDialog& dialog) { type(dialog, "Expected sales a week", "70"); });
        driver.click("Correct…");
        driver.finishWork();
        QCOMPARE(shownIn(driver, "Shop's items", "Sells a week"), "70");
        CHECK_CONTAINS(driver.text("What is expected"), "about 280 in the 4 weeks");
        const int second = shownIn(driver, "Shop's items", "Order").toInt();
        driver.pick(pages, "Orders");
        driver.pick("Orders", "Leaf");
        QCOMPARE(shownIn(driver, "Order lines", "Order").toInt(), second);
        sendAs(driver, "PDF document", driver.path("leaf.pdf"));
        QVERIFY(contentsOf(driver.path("leaf.pdf")).startsWith("%PDF"));

        // Both orders have come, and nobody has said so.
        startDay(driver, 18);
        driver.expectMessage("Add");
        driver.drop({stockFile(driver, 22 + 20 + second - 28, 386), salesFile(driver, 7, 14)});
        CHECK_CONTAINS(driver.text("Notice"), "received");
        QCOMPARE(driver.text("Heading: Deliveries"), "No delivery is late");
        driver.press(QKeySequence::Undo);
        driver.finishWork();
        QCOMPARE(driver.text("Heading: Deliveries"), "2 deliveries are late");
        QCOMPARE(driver.text("Notice"), "Undone: add files.");
        QVERIFY(driver.hasMetAllDialogs());
    }

    void aFigureLeftHalfTypedDoesNotFollowToAnotherOrder() {
        Driver driver;
        startShop(driver);
        driver.pick(pages, "Orders");
        for (const char* quantity : {"50", "8"}) {
            driver.pick("Orders", "Leaf");
            driver.click("Show all its items");
            typeOver(driver, "Order lines", "Order", quantity);
            driver.click("Show all its items");
            sendAs(driver, "Text to paste into an email");
        }
        driver.pick("Orders", "No. 1");
        startTyping(driver, "Sent lines", "Arrived now", "30", "Tea");
        driver.pick("Orders", "No. 2");
        QCOMPARE(shownIn(driver, "Sent lines", "Arrived now"), "8");
        driver.pick("Orders", "No. 1");
        QCOMPARE(shownIn(driver, "Sent lines", "Arrived now"), "30");
    }

    void aClickThatEndsTheTypingActsOnTheTypedFigure() {
        Driver driver;
        startShop(driver);
        driver.pick(pages, "Orders");
        startTyping(driver, "Order lines", "Order", "777", "Tea");
        sendAs(driver, "Text to paste into an email");
        CHECK_CONTAINS(QGuiApplication::clipboard()->text(), "777");
    }

    void aTypedPriceOutlastsTheDecisionOnAnother() {
        Driver driver;
        driver.click("Try the example shop");
        driver.finishWork();
        driver.pick(pages, "Prices");
        const QAbstractItemModel& prices = *driver.find<QTableView>("Price changes")->model();
        const QString first = prices.index(0, 0).data().toString();
        const QString second = prices.index(1, 0).data().toString();
        typeOver(driver, "Price changes", "New price", "30", second);
        clickCell(driver, "Price changes", "Item", first);
        driver.click("Reject");
        driver.finishWork();
        QCOMPARE(shownIn(driver, "Price changes", "New price", second), "30.00");
    }

    void theNextStartReopensTheShopAndWarnsOfOldFigures() {
        Driver first;
        startShop(first);
        Driver next(Driver::Settings::Kept);
        startDay(next, 29);
        next.window().start({});
        next.finishWork();
        CHECK_CONTAINS(next.text("The shop"), "corner");
        QVERIFY(!next.text("Warnings").isEmpty());
    }

    void aShopFitsASmallScreen() {
        Driver driver;
        // 1280×720 at 125%, less the frame.
        const QSize small(1024, 550);
        driver.click("Try the example shop");
        driver.finishWork();
        driver.window().resize(small);
        for (const char* page : {"This week", "Orders", "Prices", "Items"}) {
            driver.pick(pages, page);
            QCOMPARE(driver.window().size(), small);
        }
        driver.click("Workbench");
        QCOMPARE(driver.window().width(), small.width());
    }

    void onlyAnAcceptedPriceMovesTheForecast() {
        Driver driver;
        driver.click("Try the example shop");
        driver.finishWork();
        driver.pick(pages, "Prices");
        const QString item = driver.find<QTableView>("Price changes")->model()->index(0, 0).data().toString();
        const auto weeklySales = [&] {
            driver.pick(pages, "Items");
            const double sales = shownIn(driver, "Shop's items", "Sells a week", item).toDouble();
            driver.pick(pages, "Prices");
            return sales;
        };
        const double before = weeklySales();
        typeOver(driver, "Price changes", "New price", "30", item);
        QCOMPARE(weeklySales(), before);
        driver.click("Accept");
        driver.finishWork();
        QVERIFY(weeklySales() < 0.8 * before);
        CHECK_CONTAINS(driver.text("Prices summary"), "1 accepted is not in your list yet");
    }

    void overstockIsOfferedAMarkdownAndOpensInTheWorkbench() {
        Driver driver;
        driver.click("Try the example shop");
        driver.finishWork();
        clickCell(driver, "Overstock", "Item", "Pale ale");
        driver.expectDialog([](const QDialog& dialog) {
            type(dialog, "Last day on sale", QDate::currentDate().addDays(70).toString(Qt::ISODate));
        });
        driver.click("Clear it by a date…");
        driver.finishWork();
        driver.pick(pages, "Prices");
        clickCell(driver, "Price changes", "Item", "Pale ale");
        QCOMPARE(shownIn(driver, "Price changes", "Advice", "Pale ale"), "Mark down");
        QVERIFY(!driver.chart("Prices ahead").series.empty());
        driver.pick(pages, "Orders");
        const QString ordered = shownIn(driver, "Order lines", "Order", "Butter");
        driver.pick(pages, "Items");
        clickCell(driver, "Shop's items", "Item", "Butter");
        driver.click("Open in the workbench");
        CHECK_CONTAINS(driver.document().currentName(), "Butter");
        // Alone, it need not reach its supplier's minimum, and gives no second order for today.
        QVERIFY(!driver.document().current().item.supplierMinValue && !driver.document().current().item.stockOnHand);
        CHECK_CONTAINS(driver.text("Steady policy"), "for sales that never change");
        const QString steady = shownIn(driver, "Steady policy and today's order", "Order", "Steady policy");
        CHECK_WITHIN(steady.toDouble(), driver.document().current().advice.solution.best.value().orderQuantity, 0.5);
        QCOMPARE(shownIn(driver, "Steady policy and today's order", "Order", "The shop's next order"), ordered);
    }
};

const bool shopWeeksTestIsRegistered = registerSuite<ShopWeeksTest>();

} // namespace pricelot::test

#include "shop_weeks_test.moc"
