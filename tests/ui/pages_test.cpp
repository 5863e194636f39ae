#include "tests/support/items.h"
#include "tests/support/oracle.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/common/label.h"
#include "ui/pages/page.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QProgressDialog>
#include <QSlider>
#include <QTableView>
#include <QTextBrowser>
#include <QXmlStreamReader>

namespace pricelot::test {
namespace {

QString cellOf(const QTableView* table, int row, int column) {
    return table->model()->index(row, column).data().toString();
}

} // namespace

class PagesTest : public QObject {
    Q_OBJECT

private slots:
    void draggingTheCrossTriesAnotherPolicy() {
        Driver driver;
        driver.openTab("Profit");
        auto* map = driver.find<PlotView>("Profit map");
        dragAcross(map, {map->pixelOf(markerNamed(map->chart(), "Best")), map->pixelOf({70, 3})});
        const Point tried = markerNamed(map->chart(), "What if");
        CHECK_NEAR(tried.x, 70, 0.01);
        CHECK_NEAR(tried.y, 3, 0.02);
        CHECK_CONTAINS(driver.text("What-if verdict"), "the margin on sales falls");
        QVERIFY(std::ranges::count(driver.chart("Net stock").series, "What if", &Series::name) == 1);
        QVERIFY(!driver.document().isModified());
    }

    void aTypedPolicyIsValued() {
        Driver driver;
        driver.openTab("Profit");
        driver.type("What-if Price s", "85");
        driver.type("What-if Stock lasts τ", "6");
        driver.type("What-if Cycle T", "7");
        const double loss = 1966.683257 - printedProfit(example(1), {85, 6, 7});
        CHECK_CONTAINS(driver.text("What-if verdict"), "gives up " + QString::number(loss, 'f', 2) + " a period");
        CHECK_CONTAINS(driver.text("What-if verdict"), "holding rises");
        driver.type("What-if Cycle T", "5");
        CHECK_CONTAINS(driver.text("What-if verdict"), "no such policy");
    }

    void theMapSpansAnyTwoDecisionsWithTheThirdHeld() {
        Driver driver;
        driver.openTab("Profit");
        driver.choose("Decision across", "Stock lasts");
        driver.type("Held decision", "60");
        const Grid& grid = driver.chart("Profit map").heat.value().grid;
        CHECK_NEAR(grid.at(10, 80), printedProfit(example(1), {60, grid.x.at(10), grid.y.at(80)}), 1e-10);
        QVERIFY(std::isnan(grid.at(100, 0)));
    }

    void bothPeaksAreInView() {
        Driver driver;
        driver.openTab("Profit");
        driver.menu({"Examples", "Two peaks"});
        for (const char* name : {"Profit map", "Profit by cycle", "Profit by time in stock", "Profit by price"}) {
            const auto* plot = driver.find<PlotView>(name);
            const auto isPeakInView = [&](const Marker& marker) {
                return marker.symbol != Symbol::None && plot->viewport().x.contains(marker.at.x) &&
                       plot->viewport().y.contains(marker.at.y);
            };
            QCOMPARE(std::ranges::count_if(plot->chart().markers, isPeakInView), 2);
        }
    }

    void aPinStaysAsAGhostWithTheChanges() {
        Driver driver;
        driver.click("Pin");
        driver.type("Unit cost p", "50");
        CHECK_NEAR(markerNamed(driver.chart("Profit map"), "Pinned").x, 85.32967, 1e-6);
        CHECK_CONTAINS(driver.text("Changes"), "price +5.02");
        driver.menu({"Examples", "Example 2"});
        CHECK_CONTAINS(driver.text("Changes"), "Against Example 1: profit");
    }

    void aPlotReadsOutZoomsPansAndResets() {
        Driver driver;
        auto* plot = driver.find<PlotView>("Net stock");
        const Interval before = plot->viewport().x;
        moveMouse(plot, plot->pixelOf({6.66, -270}));
        CHECK_CONTAINS(plot->readout(), "Net stock (units): −254.16");
        QWheelEvent wheel(plot->pixelOf({8, -100}), {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(plot, &wheel);
        settle();
        const Interval zoomed = plot->viewport().x;
        CHECK_NEAR(zoomed.width(), before.width() * 0.85 * 0.85, 1e-9);
        dragAcross(plot, {plot->pixelOf({10, -100}), plot->pixelOf({7, -100})});
        CHECK_NEAR(plot->viewport().x.low, zoomed.low + 3, 0.02);
        QTest::mouseDClick(plot, Qt::LeftButton);
        QVERIFY(plot->viewport().x == before);
    }

    void axesHoldStillThroughASmallChange() {
        Driver driver;
        const Viewport before = driver.find<PlotView>("Net stock")->viewport();
        driver.type("Order cost K", "220");
        const Viewport after = driver.find<PlotView>("Net stock")->viewport();
        QVERIFY(after.x == before.x && after.y == before.y);
    }

    void aPlotIsCopiedAndSavedInEveryFormat() {
        Driver driver;
        driver.type("Time unit", "<b>&day");
        auto* plot = driver.find<PlotView>("Profit map");
        plot->setFocus();
        driver.press(QKeySequence::Copy);
        QVERIFY(QApplication::clipboard()->image().width() >= 1280);
        for (qsizetype i = 2; i < plot->actions().size(); ++i) {
            driver.expectFileDialog(driver.path("map"));
            plot->actions().at(i)->trigger();
        }
        const QImage image(driver.path("map.png"));
        QVERIFY(image.pixelColor(image.rect().center()).saturation() > 100);
        QVERIFY(contentsOf(driver.path("map.pdf")).startsWith("%PDF"));
        QVERIFY(!contentsOf(driver.path("map.pdf")).contains("/Subtype /Image"));
        QVERIFY(!contentsOf(driver.path("map.svg")).contains("<image"));
        QCOMPARE(rowsOf(contentsOf(driver.path("map.csv"))).size(), plot->chart().heat.value().grid.values.size());
        SKIP_WITHOUT_SVG();
        QXmlStreamReader svg(contentsOf(driver.path("map.svg")));
        svg.readNextStartElement();
        CHECK_CONTAINS(svg.readElementText(QXmlStreamReader::IncludeChildElements), "Cycle T (<b>&day)");
        QVERIFY(!svg.hasError());
    }

    void hiddenPagesDoNoWork() {
        Driver driver;
        driver.drag(Parameter::OrderCost, {0.5, 0.6, 0.7});
        const QList<Page*> pages = driver.window().findChildren<Page*>();
        QCOMPARE(pages.size(), 12);
        for (const Page* page : pages) {
            QCOMPARE(page->refreshCount() > 0, page->isVisible());
        }
    }

    void theMethodPageMarksTheWinner() {
        Driver driver;
        driver.openTab("Method");
        const auto* table = driver.find<QTableView>("Candidates");
        const QModelIndexList best = table->model()->match(table->model()->index(0, 2), Qt::DisplayRole, "★ Best", -1);
        QCOMPARE(best.size(), 1);
        QCOMPARE(cellOf(table, best[0].row(), 7), "10.429");
        CHECK_CONTAINS(driver.text("Proof"), "more than 1,966.6832");
        driver.menu({"Examples", "Business rules"});
        CHECK_CONTAINS(driver.text("Procedure"), "without rules");
    }

    void theMethodPageNamesEachClassicalModel() {
        Driver driver;
        driver.openTab("Method");
        CHECK_CONTAINS(driver.text("Classical model"), "full model");
        for (const QString name : {"Harris", "Hadley", "Weiss", "Sicilia", "Kunreuther", "San-José"}) {
            driver.menu({"Examples", "Classical", name});
            CHECK_CONTAINS(driver.text("Classical model"), "the model of " + name);
        }
    }

    void leversNameTheStrongestAndFollowTheLastValueOfADrag() {
        Driver driver;
        driver.openTab("Sensitivity");
        driver.finishWork();
        CHECK_CONTAINS(driver.text("Summary"), "The strongest lever is the base demand");
        QCOMPARE(cellOf(driver.find<QTableView>("Elasticities"), 4, 7), "0.015 ↓");
        driver.openTab("Map");
        driver.drag(Parameter::UnitCost, {0.45, 0.5, 0.3, 0.55, 0.6});
        driver.finishWork();
        QCOMPARE(markerNamed(driver.chart("Result map"), "This item").x, driver.document().current().item.unitCost);
    }

    void tableFiveIsOneClick() {
        Driver driver;
        driver.menu({"Examples", "The paper's studies", "Table 5"});
        driver.finishWork();
        QCOMPARE(driver.find<QTableView>("Sweep table")->model()->rowCount(), 48);
        driver.expectFileDialog(driver.path("five.csv"));
        driver.click("Export CSV…");
        const std::vector<Cells> rows = rowsOf(contentsOf(driver.path("five.csv")));
        for (const Cells& printed : rowsOf(contentsOf(dataPath("cases/paper.csv")))) {
            if (printed["item"].startsWith("table5")) {
                const auto place = std::ranges::find(rows, itemIn(printed), itemIn) - rows.begin();
                const double profit = paperFigure(printed, Result::Profit);
                CHECK_NEAR(rows.at(static_cast<std::size_t>(place))["profit_rate"].toDouble(), profit, 2.1e-6);
                CHECK_NEAR(
                    QLocale().toDouble(cellOf(driver.find<QTableView>("Sweep table"), static_cast<int>(place), 9)),
                    profit, 2.1e-6);
            }
        }
        driver.choose("View", "Plots");
        driver.choose("Step shown", "γ = 50");
        QCOMPARE(driver.chart("Sweep of Profit").note, "γ = 50");
    }

    void aSweepSaysWhatIsWrongWithItsValuesAndWhyItHasGaps() {
        Driver driver;
        driver.openTab("Sensitivity");
        driver.openTab("Sweep");
        driver.type("Sweep values", "1:2");
        CHECK_CONTAINS(driver.text("Sweep notice"), "three finite numbers");
        QVERIFY(!driver.find("Export CSV…")->isEnabled());
        driver.choose("Sweep", "Unit cost");
        driver.type("Sweep values", "40:140:11");
        driver.finishWork();
        const Block& gap = driver.chart("Sweep of Profit").blocks.at(0);
        CHECK_NEAR(gap.x.low, 120, 1e-5);
        CHECK_CONTAINS(gap.readout, "is above 120");
    }

    void aLongRunCanBeCancelled() {
        Driver driver;
        driver.menu({"Examples", "Business rules"});
        driver.openTab("Sensitivity");
        driver.openTab("Sweep");
        driver.choose("Curves", "Holding cost");
        driver.choose("Steps", "Unit cost");
        driver.type("Curves values", "1:2:8");
        driver.type("Steps values", "30:50:12");
        driver.type("Sweep values", "100:1000:10000");
        QTRY_VERIFY_WITH_TIMEOUT(findNamed(driver.window(), "Cancel", QAbstractButton::staticMetaObject) != nullptr,
                                 60'000);
        driver.click("Cancel");
        driver.finishWork();
        QVERIFY(!driver.find("Sweep of Profit")->isEnabled() && driver.find("Cancelled: run again")->isEnabled());
    }

    void aCancelledExportOfASweepLeavesTheOldFile() {
        Driver driver;
        const QDir folder(driver.path("exports"));
        folder.mkpath(".");
        driver.menu({"Examples", "Business rules"});
        driver.openTab("Sensitivity");
        driver.openTab("Sweep");
        driver.finishWork();
        // Minutes of work on any machine, so the export is still running when its dialog shows.
        driver.choose("Curves", "Holding cost");
        driver.choose("Steps", "Unit cost");
        driver.type("Curves values", "1:2:8");
        driver.type("Steps values", "30:50:12");
        driver.type("Sweep values", "100:1000:10000");
        save(folder.filePath("sweep.csv"), "the old file");
        driver.expectDialog([&](QDialog& dialog) {
            static_cast<QFileDialog&>(dialog).setOption(QFileDialog::DontConfirmOverwrite);
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath("sweep.csv"));
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        bool wasCancelled = false;
        QTimer watch;
        connect(&watch, &QTimer::timeout, this, [&] {
            if (const auto* progress = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget())) {
                wasCancelled = true;
                click(*progress, "Cancel");
            }
        });
        watch.start(5);
        driver.expectMessage("OK");
        driver.click("Export CSV…");
        QVERIFY(wasCancelled);
        QCOMPARE(contentsOf(folder.filePath("sweep.csv")), "the old file");
        QCOMPARE(folder.entryList(QDir::Files | QDir::Hidden), QStringList{"sweep.csv"});
        CHECK_CONTAINS(driver.lastMessage(), "csv is as it was");
    }

    void everyPageFitsAndIsNamedInBothThemes() {
        Driver driver;
        for (const QString theme : {"Dark", "Light"}) {
            driver.menu({"View", theme});
            QCOMPARE(driver.find("Item")->palette().color(QPalette::Window).lightness() < 128, theme == "Dark");
            driver.forEachPage([&](const QString& tab) {
                QVERIFY2(driver.window().size() == QSize(1280, 690), qPrintable(tab));
                for (const QWidget* widget : driver.window().findChildren<QWidget*>()) {
                    const bool needsName = widget->inherits("QLineEdit") || widget->inherits("QSlider") ||
                                           widget->inherits("QComboBox") || widget->inherits("QTableView");
                    QVERIFY2(!needsName || !widget->accessibleName().isEmpty(), widget->metaObject()->className());
                    const auto* label = qobject_cast<const Label*>(widget);
                    QVERIFY2(label == nullptr || !label->isVisible() || label->fits(),
                             qPrintable(tab + ": " + widget->property("text").toString()));
                }
            });
        }
    }

    void helpExplainsTheInputsAndTheAssumptions() {
        Driver driver;
        driver.menu({"Help", "The inputs"});
        CHECK_CONTAINS(driver.find<QTextBrowser>("Help")->toPlainText(), "Holding exponent δ");
        driver.menu({"Help", "The model"});
        CHECK_CONTAINS(driver.find<QTextBrowser>("Help")->toPlainText(), "Assumptions");
    }
};

const bool pagesTestIsRegistered = registerSuite<PagesTest>();

} // namespace pricelot::test

#include "pages_test.moc"
