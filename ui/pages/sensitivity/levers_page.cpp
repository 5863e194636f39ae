#include "ui/pages/sensitivity/levers_page.h"

#include "core/items/item_writer.h"
#include "core/table/sheet_output.h"
#include "ui/charts/sensitivity_charts.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/common/text_table.h"
#include "ui/forms/fields.h"
#include "ui/pages/sentences.h"
#include "ui/plots/plot_view.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

namespace pricelot {
namespace {

TextCell elasticityCell(Parameter parameter, Result result, std::optional<double> elasticity) {
    if (!elasticity || *elasticity == 0) {
        return {elasticity ? "0" : "–", Ink::Muted};
    }
    const double size = std::abs(*elasticity);
    const QString tip =
        (*elasticity > 0 ? Text::tr("1% more %1: %2 rises by %3%.") : Text::tr("1% more %1: %2 falls by %3%."))
            .arg(wordsFor(parameter), labelOf(result), numberText(size));
    TextCell cell{numberText(size, 3), Ink::Backlog, size >= 0.5, tip};
    if (size < 0.0005) {
        cell.text = "<" + QLocale().toString(0.001);
    } else if (size < 100) {
        cell.text = QLocale().toString(size, 'f', 3);
    }
    if (size < 0.01) {
        cell.ink = Ink::Muted;
    } else if (*elasticity > 0) {
        cell.ink = Ink::Best;
    }
    cell.text += *elasticity > 0 ? " ↑" : " ↓";
    return cell;
}

TextCell breakEvenCell(const Lever& lever) {
    if (!lever.isWhole) {
        return {"…", Ink::Muted};
    }
    QStringList parts;
    for (const std::optional<double> value : {lever.breakEven.below, lever.breakEven.above}) {
        if (value) {
            const double change = *value / lever.value - 1;
            const bool hasShare = lever.value > 0 && lever.value < infinity && change < 9;
            parts << numberText(*value);
            if (hasShare) {
                parts.back() += QString(" (%1%2)").arg(change > 0 ? "+" : "", percentText(change));
            }
        }
    }
    const QString tip = Text::tr("The nearest value of this input at which the best profit is 0.");
    if (parts.isEmpty()) {
        return {Text::tr("none"), Ink::Muted, false, tip};
    }
    return {parts.size() == 1 ? parts[0] : Text::tr("%1 or %2").arg(parts[0], parts[1]), Ink::Text, false, tip};
}

} // namespace

LeversPage::LeversPage(Document& document, Exploration& exploration)
    : StudyPage(document, exploration), percent_(new NumberField(tr("Percent change"), 10)),
      summary_(named((new Label)->wrapped(3), tr("Summary"))), tornado_(new PlotView(tr("Tornado"))),
      costOfError_(new PlotView(tr("Cost of being wrong"))), table_(new TextTable(tr("Elasticities"), 1)) {
    // In a low window the table scrolls, so that the bars keep room for their names.
    tornado_->setMinimumHeight(12 * fontMetrics().height());
    percent_->setFixedWidth(percent_->width() / 2);
    table_->setToolTip(plainTip(
        tr("Elasticities, as in the paper's Table 7: the % change in each result when the input rises by 1%.")));
    Label* caption =
        new Label(tr("Below: the % change in each result for 1% more of an input (the paper's Table 7)."), Ink::Muted);
    setParts(row({new QLabel(tr("Change each input by ±")), percent_, new QLabel("%"), Part::space(), jobControls()}),
             column({summary_, {row({{tornado_, 1}, {costOfError_, 1}}), 1}, caption, {table_, 100}}));
    connect(percent_, &NumberField::committed, this, &LeversPage::scheduleRefresh);
}

void LeversPage::refresh() {
    const double percent = percent_->number().value_or(0);
    const bool isAllowed = percent > 0 && percent < 100;
    percent_->setFaulty(!isAllowed);
    if (!isAllowed) {
        stopWork();
        summary_->setText(tr("The change must be a number above 0 and below 100."));
        setUpToDate(false);
        return;
    }
    share_ = percent / 100;
    const Entry& entry = document().current();
    computeInParts([item = entry.item, share = share_](const Progress& progress,
                                                       auto show) { return levers(item, share, progress, show); },
                   [this, share = share_, profit = valueOf(entry.advice.solution, Result::Profit).value_or(0)](
                       const std::vector<Lever>& found) { present(found, share, profit); });
}

void LeversPage::present(const std::vector<Lever>& levers, double share, double profit) {
    const Units units = document().currentUnits();
    const bool isWhole = std::ranges::all_of(levers, &Lever::isWhole);
    summary_->setText(isWhole ? summaryOf(levers, share, profit, units)
                              : tr("Each lever shows as it is ready. The break-even values come last."));
    tornado_->setChart(tornadoChart(levers, share, units));
    costOfError_->setChart(costOfErrorChart(levers, share, units));
    QStringList headers{tr("Input")};
    for (const ResultInfo& result : results()) {
        headers << labelOf(result.id);
    }
    std::vector<std::vector<TextCell>> rows;
    for (const Lever& lever : levers) {
        std::vector<TextCell>& cells = rows.emplace_back(1, TextCell{labelOf(lever.parameter)});
        for (const ResultInfo& result : results()) {
            cells.push_back(
                elasticityCell(lever.parameter, result.id, lever.elasticities.at(static_cast<std::size_t>(result.id))));
        }
        cells.push_back(breakEvenCell(lever));
    }
    table_->setContents(headers << tr("Break-even"), std::move(rows));
    table_->setMaximumHeight(table_->fullHeight());
}

void LeversPage::exportFigures() {
    const std::string name = document().currentName().toStdString();
    exportFile(
        this, tr("%1 sensitivity", "a file's name").arg(document().currentName()), sheetFile,
        [&, entry = document().current(), style = localCsvStyle()](const QString& path, const Progress& progress) {
            SheetOutput output(path, style);
            RowWriter csv = output.writer();
            writeLeverHeader(csv);
            writeLevers(csv, name, entry.advice, levers(entry.item, share_, progress));
            if (!progress.isCancelled()) {
                output.write(csv.take());
                output.commit();
            }
        });
}

} // namespace pricelot
