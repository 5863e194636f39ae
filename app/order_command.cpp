#include "app/console.h"
#include "app/planned_sheet.h"
#include "app/result_stream.h"
#include "core/sheet/item_writer.h"
#include "core/sheet/plan_report.h"
#include "core/sheet/sheet_orders.h"

#include <numeric>

namespace pricelot {
namespace {

void requireStock(Entry& entry) {
    if (isAnswered(entry.advice.solution.status) && !entry.item.stockOnHand) {
        refuse(entry, stockIsNeeded());
    }
}

ExitCode orderSingly(ItemSource& source, const CommandLine& commandLine) {
    const auto writeEntry = [](CsvWriter& csv, const Layout& layout, Entry& entry) {
        requireStock(entry);
        writeResultsWith(csv, layout, entry, figuresOf(orderToday(entry.item, entry.advice)));
    };
    return run({.nextBatch = [&] { return source.next(); },
                .fractionDone = [&] { return source.fractionRead(); },
                .writeHeader = [&](CsvWriter& csv) { writeHeaderWith(csv, source.layout(), orderColumns); },
                .writeEntry = writeEntry},
               commandLine);
}

/// Each supplier's rows move up to its first.
std::vector<std::size_t> rowsBySupplier(const SheetPlan& plan) {
    std::vector<std::size_t> rows(plan.rows.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, {}, [&](std::size_t row) {
        const std::optional<std::size_t> supplier = plan.rows[row].supplier;
        return supplier ? plan.suppliers[*supplier].rows.front() : row;
    });
    return rows;
}

void tellOfOrders(const SheetPlan& plan, const SheetOrders& orders) {
    for (std::size_t i = 0; i < plan.suppliers.size(); ++i) {
        const OrderTotal& total = orders.suppliers[i];
        std::string text =
            inWords({"%1 of its items, for %2", {static_cast<double>(total.lines), Amount{total.value}}});
        if (total.isToppedUp) {
            text += ", topped up to its minimum";
        } else if (total.isUnderMinimum) {
            text += ", which is under its minimum";
        }
        if (total.lines > 0) {
            tell("order from " + plan.suppliers[i].name, text);
        }
    }
}

ExitCode orderByPlan(ItemSource& source, const CommandLine& commandLine) {
    const PlannedSheet sheet = readAndPlan(source, commandLine);
    const SheetPlan& plan = sheet.plan;
    const SheetOrders orders = ordersToday(plan);
    std::vector<std::string_view> columns(orderColumns.begin(), orderColumns.end());
    std::ranges::copy(planColumnsFor(sheet.layout), std::back_inserter(columns));
    ResultFile file(commandLine, sheet.layout, columns);
    for (const std::size_t row : rowsBySupplier(plan)) {
        Entry entry = *plan.rows[row].entry;
        if (const std::optional<Phrase> remark = remarkOnMinimum(plan, orders, row)) {
            entry.planRemarks.insert(entry.planRemarks.begin(), *remark);
            entry.advice.message = messageOf(remarksOf(entry));
        }
        requireStock(entry);
        Figures figures = figuresOf(orders.rows[row]);
        if (orders.rows[row]) {
            std::ranges::copy(planFiguresOf(sheet.layout, plan, plan.rows[row]), std::back_inserter(figures));
        }
        figures.resize(columns.size());
        file.write(entry, figures);
    }
    const ExitCode code = file.finish();
    if (const std::vector<Phrase> findings = findingsOf(sheet.layout, plan); !findings.empty()) {
        tell("the plan", messageOf(findings));
    }
    tellOfOrders(plan, orders);
    return code;
}

} // namespace

ExitCode runOrder(const QStringList& arguments) {
    CommandLine commandLine("order SHEET [options]",
                            "Writes the columns of solve, and what to order today from each item's stock_on_hand\n"
                            "and on_order. Items that share something follow the plan, grouped by supplier.",
                            ItemSource::optionsWith({}));
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    ItemSource source(commandLine, {}, linkingInputs);
    if (mayLinkRows(source.layout())) {
        return orderByPlan(source, commandLine);
    }
    return orderSingly(source, commandLine);
}

} // namespace pricelot
