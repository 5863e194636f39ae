#include "app/console.h"
#include "app/list_source.h"
#include "app/planned_sheet.h"
#include "app/result_stream.h"
#include "core/calendar/orders.h"
#include "core/items/catalogue/order_list.h"
#include "core/items/catalogue/plan_report.h"
#include "core/items/result_file.h"
#include "core/lists/order_report.h"

namespace pricelot {
namespace {

void requireStock(Entry& entry) {
    if (isAnswered(entry.advice.solution.status) && !entry.item.stockOnHand) {
        refuse(entry, stockIsNeeded());
    }
}

ExitCode orderSingly(ItemSource& source, const CommandLine& commandLine) {
    const auto writeEntry = [](RowWriter& csv, const Layout& layout, Entry& entry) {
        requireStock(entry);
        writeResultsWith(csv, layout, entry, figuresOf(orderToday(entry.item, entry.advice)));
    };
    return run({.nextBatch = [&] { return source.next(); },
                .fractionDone = [&] { return source.fractionRead(); },
                .writeHeader = [&](RowWriter& csv) { writeHeaderWith(csv, source.layout(), orderColumns); },
                .writeEntry = writeEntry},
               commandLine);
}

void tellOfOrders(const SheetPlan& plan, const OrderList& orders) {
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
    const OrderList orders = orderList(plan);
    std::vector<std::string_view> columns(orderColumns.begin(), orderColumns.end());
    std::ranges::copy(planColumnsFor(sheet.layout), std::back_inserter(columns));
    ResultFile file(commandLine.outputPath(), commandLine.outputStyle(), sheet.layout, columns);
    AnswerCount count;
    for (const OrderLine& line : orders.lines) {
        Entry entry = *line.entry;
        if (line.aboutMinimum) {
            entry.planRemarks.insert(entry.planRemarks.begin(), *line.aboutMinimum);
            entry.advice.message = messageOf(remarksOf(entry));
        }
        requireStock(entry);
        Figures figures = figuresOf(line.order);
        if (line.order) {
            std::ranges::copy(planFiguresOf(sheet.layout, plan, plan.rows[line.row]), std::back_inserter(figures));
        }
        figures.resize(columns.size());
        file.write(entry, figures);
        count.add(sheet.layout, entry);
    }
    file.commit();
    const ExitCode code = count.report();
    if (const std::vector<Phrase> findings = findingsOf(sheet.layout, plan); !findings.empty()) {
        tell("the plan", messageOf(findings));
    }
    tellOfOrders(plan, orders);
    return code;
}

ExitCode orderOnCalendar(const CommandLine& commandLine) {
    const ListSource source(commandLine, true);
    const Stocktake& stock = source.stock;
    Progress progress;
    const std::vector<LineOrder> orders = planOrders(stock.assortment, progress);
    if (const std::optional<QString> path = commandLine.value("schedule")) {
        writeSchedule(stock, *path, commandLine.outputStyle());
    }
    writeOrders(stock, orders, commandLine.outputPath(), commandLine.outputStyle());
    return source.report();
}

} // namespace

ExitCode runOrder(const QStringList& arguments) {
    CommandLine commandLine(
        "order STOCK [--sales FILE | --forecast FILE] [--open-orders FILE] [options]",
        "Writes what to order today, and why. With any of these flags or --today, it follows the\n"
        "calendar. So it does for a list that lacks what solve needs; any other follows its steady policy.",
        withListFlags({forecastFlag(),
                       {"open-orders", "What is on its way: item, quantity and due_date.", "FILE"},
                       {"schedule", "Write the orders of the next 13 chances, if demand is as forecast.", "FILE"}}),
        CommandLine::Inputs::OfStockList);
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    if (isOnCalendar(commandLine)) {
        return orderOnCalendar(commandLine);
    }
    ItemSource source(commandLine, {}, linkingInputs);
    if (mayLinkRows(source.layout())) {
        return orderByPlan(source, commandLine);
    }
    return orderSingly(source, commandLine);
}

} // namespace pricelot
