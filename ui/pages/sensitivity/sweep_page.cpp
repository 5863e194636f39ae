#include "ui/pages/sensitivity/sweep_page.h"

#include "core/items/value_list.h"
#include "core/table/sheet_error.h"
#include "ui/charts/policy_charts.h"
#include "ui/charts/sensitivity_charts.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/common/text_table.h"
#include "ui/document/item_columns.h"
#include "ui/pages/sensitivity/variation_row.h"
#include "ui/plots/legend.h"
#include "ui/text/number_format.h"

#include <QComboBox>
#include <QGridLayout>
#include <QStackedWidget>

namespace pricelot {
namespace {

/// A listed point of a study, as a row of its table.
struct StudyRow {
    const StudyCurve* curve;
    const SweepPoint* point;

    [[nodiscard]] Item item(const Study& study) const { return with(curve->item, study.along.parameter, point->value); }
};

std::vector<StudyRow> rowsOf(std::span<const StudyCurve> curves) {
    std::vector<StudyRow> rows;
    for (const StudyCurve& curve : curves) {
        for (const SweepPoint& point : curve.points) {
            if (point.isListed) {
                rows.push_back({&curve, &point});
            }
        }
    }
    return rows;
}

/// The slowest to change first.
std::vector<Parameter> variedIn(const Study& study) {
    std::vector<Parameter> varied;
    for (const std::optional<Variation>& variation : {study.steps, study.curves}) {
        if (variation) {
            varied.push_back(variation->parameter);
        }
    }
    varied.push_back(study.along.parameter);
    return varied;
}

} // namespace

SweepPage::SweepPage(Document& document, Exploration& exploration)
    : StudyPage(document, exploration), along_(new VariationRow(this, {tr("Sweep"), Parameter::OrderCost, 31, 10000})),
      curves_(new VariationRow(this, {tr("Curves"), std::nullopt, 4, 8})),
      steps_(new VariationRow(this, {tr("Steps"), std::nullopt, 4, 12})), step_(named(new QComboBox, tr("Step shown"))),
      view_(named(new QComboBox, tr("View"))), notice_(named((new Label)->wrapped(2), tr("Sweep notice"))),
      views_(new QStackedWidget), legend_(new Legend), table_(new TextTable(tr("Sweep table"), 0)),
      netStock_(new PlotView(tr("Net stock of the sweep"))) {
    view_->addItems({tr("Plots"), tr("Table"), tr("Net stock")});
    step_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* controls = new QGridLayout;
    controls->setSpacing(4);
    const auto addRow = [&](int line, const QString& label, const VariationRow* variation, QLayout* extra) {
        controls->addWidget(new QLabel(label), line, 0);
        controls->addWidget(variation->chooser(), line, 1);
        controls->addWidget(variation->field(), line, 2);
        controls->addLayout(extra, line, 3);
        connect(variation, &VariationRow::changed, this, [this] {
            preset_ = nullptr;
            Page::startOver();
            scheduleRefresh();
        });
    };
    addRow(0, tr("Sweep"), along_, row({Part::space(), view_, jobControls()}));
    addRow(1, tr("A curve for each"), curves_, row({{notice_, 1}}));
    addRow(2, tr("Step through"), steps_, row({step_, Part::space()}));
    controls->setColumnStretch(2, 2);
    controls->setColumnStretch(3, 3);

    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    for (const ResultInfo& result : results()) {
        const auto place = static_cast<int>(plots_.size());
        grid->addWidget(plots_.emplace_back(new PlotView(tr("Sweep of %1").arg(labelOf(result.id)))), place / 4,
                        place % 4);
        grid->setColumnStretch(place % 4, 1);
        grid->setRowStretch(place / 4, 1);
    }
    grid->addWidget(legend_, 1, 3);
    views_->addWidget(panelOf(grid));
    views_->addWidget(table_);
    views_->addWidget(netStock_);
    setParts(controls, row({views_}));
    connect(view_, &QComboBox::activated, this, &SweepPage::present);
    connect(step_, &QComboBox::activated, this, &SweepPage::present);
}

void SweepPage::showPreset(const PaperStudy& preset) {
    preset_ = &preset;
    along_->setVariation(preset.study.along);
    curves_->setVariation(preset.study.curves);
    steps_->setVariation(preset.study.steps);
    view_->setCurrentIndex(static_cast<int>(preset.view));
    step_->clear();
    scheduleRefresh();
}

void SweepPage::startOver() {
    Page::startOver();
    if (preset_ == nullptr || preset_->item != document().current().item) {
        preset_ = nullptr;
        for (VariationRow* variation : {along_, curves_, steps_}) {
            variation->forgetValues();
        }
    }
}

Study SweepPage::readStudy() {
    const Item& item = document().current().item;
    Study study{along_->variationFor(item).value()};
    study.curves = curves_->variationFor(item);
    study.steps = steps_->variationFor(item);
    const std::vector<Parameter> varied = variedIn(study);
    for (const Parameter parameter : varied) {
        if (std::ranges::count(varied, parameter) > 1) {
            throw SheetError(tr("%1 is varied twice").arg(wordsFor(parameter)).toStdString());
        }
    }
    return study;
}

void SweepPage::refresh() {
    try {
        compute(
            [item = document().current().item, study = readStudy()](Progress& progress) {
                return Findings{study, runStudy(item, study, progress)};
            },
            [this](Findings findings) {
                findings_ = std::make_shared<const Findings>(std::move(findings));
                present();
            });
        notice_->setInk(Ink::Muted);
        const QString hint =
            tr("Values are a list (%1) or from:to:count.").arg(qText(valuesText({1, 1.5, 2}, localMark())));
        notice_->setText(preset_ != nullptr && !preset_->note.empty() ? coreText(preset_->note) : hint);
    } catch (const SheetError& error) {
        stopWork();
        setUpToDate(false);
        notice_->setInk(Ink::Loss);
        notice_->setText(asSentence(error.what()));
    }
}

void SweepPage::present() {
    if (!findings_) {
        return;
    }
    const Study& study = findings_->study;
    const auto view = static_cast<StudyView>(view_->currentIndex());
    const std::size_t perStep = study.curves ? study.curves->values.size() : 1;
    QStringList steps;
    for (std::size_t i = 0; i < findings_->curves.size(); i += perStep) {
        steps << settingText(study.steps, findings_->curves[i].stepValue);
    }
    while (step_->count() > steps.size()) {
        step_->removeItem(step_->count() - 1);
    }
    for (int i = 0; i < steps.size(); ++i) {
        if (i < step_->count()) {
            step_->setItemText(i, steps[i]);
        } else {
            step_->addItem(steps[i]);
        }
    }
    step_->setVisible(study.steps && view != StudyView::Table);
    views_->setCurrentIndex(view_->currentIndex());
    const auto shown =
        std::span(findings_->curves).subspan(static_cast<std::size_t>(step_->currentIndex()) * perStep, perStep);
    if (view == StudyView::Table) {
        presentTable();
    } else {
        if (view == StudyView::Plots) {
            presentPlots(shown);
        } else {
            presentNetStock(shown);
        }
    }
}

void SweepPage::presentPlots(std::span<const StudyCurve> curves) {
    const Entry& entry = document().current();
    const Units units = document().currentUnits();
    for (const ResultInfo& result : results()) {
        plots_.at(static_cast<std::size_t>(result.id))
            ->setChart(sweepChart(findings_->study, curves, result.id, entry.item, entry.advice.solution, units));
    }
    Chart keyed = plots_.front()->chart();
    keyed.isCompact = false;
    Heading heading = Heading::of(keyed);
    heading.title = keyed.markers.empty() ? keyed.note : tr("✚ This item");
    legend_->setHeading(std::move(heading));
}

void SweepPage::presentNetStock(std::span<const StudyCurve> curves) {
    constexpr std::size_t mostShown = 8;
    const Study& study = findings_->study;
    const std::vector<StudyRow> rows = rowsOf(curves);
    std::vector<Scenario> scenarios;
    for (std::size_t i = 0; i < rows.size(); i += (rows.size() - 1) / mostShown + 1) {
        if (const std::optional<Outcome>& best = rows[i].point->solution.best) {
            const QString curve = settingText(study.curves, rows[i].curve->curveValue);
            const QString name = settingText(study.along, rows[i].point->value) + (curve.isEmpty() ? "" : ", " + curve);
            scenarios.push_back({name, familyInk(scenarios.size()), rows[i].item(study), *best});
        }
    }
    netStock_->setChart(netStockComparison(scenarios, document().currentUnits()));
}

void SweepPage::presentTable() {
    const std::vector<Parameter> varied = variedIn(findings_->study);
    QStringList headers;
    for (const Parameter parameter : varied) {
        headers << symbolOf(parameter);
    }
    for (const ResultInfo& result : results()) {
        headers << labelOf(result.id);
    }
    const std::vector<StudyRow> rows = rowsOf(findings_->curves);
    table_->setContents(
        headers << tr("Status"), static_cast<int>(rows.size()),
        [rows, varied, findings = findings_](int row, int column) -> TextCell {
            const StudyRow& each = rows.at(static_cast<std::size_t>(row));
            const Solution& solution = each.point->solution;
            const auto place = static_cast<std::size_t>(column);
            if (place < varied.size()) {
                return {numberText(valueOf(each.item(findings->study), varied[place]).value_or(0), 7), Ink::Text, true};
            }
            if (place - varied.size() < results().size()) {
                return {numberText(valueOf(solution, results()[place - varied.size()].id).value_or(noValue), 7)};
            }
            return {statusText(solution.status), isAnswered(solution.status) ? Ink::Muted : Ink::Loss, false,
                    sentencesOf(solution.reasons)};
        });
}

void SweepPage::exportFigures() {
    const Study study = readStudy();
    const std::vector<Parameter> varied = variedIn(study);
    exportFile(this, tr("%1 sweep", "a file's name").arg(document().currentName()), sheetFile,
               [&, entry = document().current(), layout = document().layout(),
                style = localCsvStyle()](const QString& path, Progress& progress) {
                   SheetData sheet{layout};
                   for (Column& column : sheet.layout.columns) {
                       column.isSpare = column.isSpare && !(column.field.role == Role::Input &&
                                                            std::ranges::count(varied, column.field.parameter) > 0);
                   }
                   const std::vector<StudyCurve> curves = runStudy(entry.item, study, progress);
                   for (const StudyRow& each : rowsOf(curves)) {
                       if (progress.isCancelled()) {
                           return;
                       }
                       Record cells = entry.cells;
                       for (const Parameter parameter : varied) {
                           cells.set(layout.find(Field::of(parameter))->cell,
                                     numberText(valueOf(each.item(study), parameter).value_or(0), layout.mark));
                       }
                       sheet.entries.push_back(std::make_shared<const Entry>(solveRow(layout, std::move(cells))));
                   }
                   if (!progress.isCancelled()) {
                       saveSheet(sheet, path, style, progress);
                   }
               });
}

} // namespace pricelot
