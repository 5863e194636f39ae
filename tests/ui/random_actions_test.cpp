#include "tests/support/items.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/pages/sentences.h"
#include "ui/text/names.h"
#include "ui/window/workspace.h"

#include <QAction>
#include <QLabel>
#include <QRegularExpression>
#include <QTableView>

namespace pricelot::test {
namespace {

/// Does whatever a restless user might, without waiting for anything.
class Monkey {
public:
    Monkey(Driver& driver, std::uint64_t seed) : driver_(driver), uniform_(seeded(seed)) {}

    void act() {
        const std::vector<std::function<void()>> actions{
            [this] {
                driver_.drag(shownInput(" slider"), {uniform_(), uniform_()});
            },
            [this] { driver_.drag(shownInput(" slider"), {uniform_()}); },
            [this] { typeIn(shownInput({})); },
            [this] { addInput(); },
            [this] {
                driver_.press(pick(QList<QKeySequence>{QKeySequence::Undo, QKeySequence::Undo, Qt::CTRL | Qt::Key_Y}));
            },
            [this] { openPage(); },
            [this] { openPage(); },
            [this] {
                driver_.menu({"Edit", pick(QStringList{"Add", "Duplicate", "Delete", "Delete"})});
            },
            [this] {
                driver_.menu({"Examples", pick(QStringList{"Example 2", "Example 5", "Two peaks", "Business rules",
                                                           "A perishable", "Cheaper in bulk", "Safety stock"})});
            },
            [this] { uniform_() < 0.5 ? driver_.press(Qt::CTRL | Qt::Key_G) : removeInput(); },
            [this] { uniform_() < 0.3 ? openSheet() : useAPlot(); }};
        pick(actions)();
        driver_.waitForAnswer();
    }

private:
    template <typename List> std::ranges::range_value_t<List> pick(const List& list) {
        return *(list.begin() + static_cast<std::ptrdiff_t>(uniform_() * static_cast<double>(list.size())));
    }

    void typeIn(Parameter parameter) {
        driver_.type(labelOf(parameter),
                     pick(QStringList{"0", "1", "2,5", "7", "30", "400", "1e15", "1e-12", "-1", "", "x", "inf"}));
    }

    /// One that has such a control on the form. The order cost always has.
    Parameter shownInput(const QString& control) {
        goToForm();
        std::vector<Parameter> shown;
        for (const ParameterInfo& info : parameters()) {
            if (driver_.shows(labelOf(info.id) + control)) {
                shown.push_back(info.id);
            }
        }
        return pick(shown);
    }

    void goToForm() {
        if (!driver_.shows("Answer")) {
            driver_.openTab("Overview");
        }
    }

    void addInput() {
        goToForm();
        const ParameterInfo info = pick(parameters());
        driver_.add(qText(info.column));
        if (driver_.shows(labelOf(info.id)) && uniform_() < 0.4) {
            typeIn(info.id);
        }
    }

    void removeInput() {
        if (const QString button = "Remove " + labelOf(shownInput({})); driver_.shows(button)) {
            driver_.click(button);
        }
    }

    void openPage() {
        const QWidget* page = pick(driver_.window().findChild<Workspace*>()->pages());
        driver_.openTab(page->windowTitle());
        if (const QStringList tabs = tabsWithin(*page); !tabs.isEmpty()) {
            driver_.openTab(pick(tabs));
        }
        useATable();
    }

    /// On the catalogue's pages, that goes to an item or changes a few.
    void useATable() {
        QList<QTableView*> tables = driver_.window().findChildren<QTableView*>();
        tables.removeIf([](const QTableView* table) { return !table->isVisible() || !table->isEnabled(); });
        if (tables.isEmpty()) {
            return;
        }
        QTableView* table = pick(tables);
        QWidget* cells = table->viewport();
        const auto nearTheTop = [&] { return QPoint(qRound(uniform_() * cells->width()), qRound(uniform_() * 100)); };
        table->setFocus();
        QTest::mouseClick(cells, Qt::LeftButton, {}, nearTheTop());
        if (table->isVisible()) {
            QTest::mouseClick(cells, Qt::LeftButton, Qt::ShiftModifier, nearTheTop());
            driver_.press(Qt::CTRL | Qt::Key_D);
        }
    }

    void openSheet() {
        driver_.expectFileDialog(
            dataPath(pick(QStringList{"saved/format-1.csv", "cases/rules.csv", "sheets/same/french-spaces.csv"})));
        if (driver_.document().isModified()) {
            driver_.expectMessage("Discard");
        }
        driver_.press(QKeySequence::Open);
    }

    void useAPlot() {
        QList<PlotView*> plots = driver_.window().findChildren<PlotView*>();
        plots.removeIf([](const PlotView* plot) { return !plot->isVisible() || !plot->isEnabled(); });
        if (!plots.isEmpty()) {
            PlotView* plot = pick(plots);
            const auto anywhere = [&] {
                return QPoint(qRound(uniform_() * plot->width()), qRound(uniform_() * plot->height()));
            };
            moveMouse(plot, anywhere());
            dragAcross(plot, {plot->rect().center(), anywhere()});
            QTest::keyClick(plot, pick(QList{Qt::Key_Plus, Qt::Key_Minus}));
        }
    }

    Driver& driver_;
    Uniform uniform_;
};

} // namespace

class RandomActionsTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowAlwaysShowsAFreshSolve_data() {
        QTest::addColumn<int>("seed");
        const int seeds =
            qEnvironmentVariableIsSet("PRICELOT_SEEDS") ? qEnvironmentVariableIntValue("PRICELOT_SEEDS") : 5;
        for (int seed = 1; seed <= seeds; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }
    void theWindowAlwaysShowsAFreshSolve() {
        QFETCH(const int, seed);
        Driver driver;
        Monkey monkey(driver, static_cast<std::uint64_t>(seed));
        const Document& document = driver.document();
        const auto* answer = driver.find<QLabel>("Answer");
        const QRegularExpression notANumber("\\bnan\\b", QRegularExpression::CaseInsensitiveOption);
        for (int step = 0; step < 80; ++step) {
            monkey.act();
            const Entry fresh = solveRow(document.layout(), document.current().cells);
            if (fresh.advice.solution.status != Status::Invalid) {
                QCOMPARE(answer->text(), headlineOf(fresh, document.currentUnits()));
            }
            for (const QLabel* label : driver.window().findChildren<QLabel*>()) {
                QVERIFY2(!label->text().contains(notANumber), qPrintable(label->text()));
            }
        }
        driver.openTab("Overview");
        const std::optional<Outcome> best = solveRow(document.layout(), document.current().cells).advice.solution.best;
        QCOMPARE(driver.find("Net stock")->isEnabled(), best.has_value());
        if (best) {
            QCOMPARE(driver.chart("Net stock").markers.at(0).at.y, best->maxInventory);
            CHECK_CONTAINS(driver.text("Figures"), Units::figure(std::abs(best->cash.profit), Dimension::MoneyRate));
        }

        // It closes in the middle of a slow map.
        driver.menu({"Examples", "Business rules"});
        driver.openTab("Sensitivity");
        driver.openTab("Map");
        QVERIFY(std::ranges::any_of(driver.window().findChildren<LatestJob*>(), &LatestJob::isBusy));
        if (document.isModified()) {
            driver.expectMessage("Discard");
        }
        QVERIFY(driver.window().close());
    }
};

const bool randomActionsTestIsRegistered = registerSuite<RandomActionsTest>();

} // namespace pricelot::test

#include "random_actions_test.moc"
