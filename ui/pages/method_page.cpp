#include "ui/pages/method_page.h"

#include "core/solver/paper.h"
#include "core/studies/classical.h"
#include "core/studies/what_if.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/text_table.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <array>

namespace pricelot {
namespace {

template <typename Enum, std::size_t Size> QString pick(Enum value, const std::array<QString, Size>& texts) {
    return texts.at(static_cast<std::size_t>(value));
}

std::vector<TextCell> cellsOf(const Candidate& candidate) {
    const Policy& policy = candidate.policy;
    QStringList texts{pick(candidate.kind,
                           std::array{Text::tr("Make to order"), Text::tr("No shortages"), Text::tr("Root of Eq. 11")}),
                      pick(candidate.regime,
                           std::array{Text::tr("free", "of a price"), QString("α/β"), Text::tr("fixed", "of a price")}),
                      candidate.isBest ? Text::tr("★ Best")
                                       : pick(candidate.verdict, std::array{Text::tr("Kept"), Text::tr("No: s ≥ α/β"),
                                                                            Text::tr("No: J ≤ 0")}),
                      numberText(policy.price, 5),
                      numberText(policy.timing.stockout),
                      numberText(policy.timing.cycle),
                      candidate.profit ? Units::figure(*candidate.profit, Dimension::MoneyRate) : QString()};
    if (const std::optional<Curvature>& checks = candidate.curvature) {
        // M is 0 on the ridge; anything else is rounding.
        const double m = checks->m * checks->m < 1e-20 * checks->l * checks->n ? 0 : checks->m;
        for (const double value : {checks->j, checks->l, m, checks->n, checks->determinant()}) {
            texts << numberText(value, 5);
        }
    }
    texts.resize(12);
    const Ink ink = candidate.verdict == Verdict::Kept ? Ink::Text : Ink::Muted;
    std::vector<TextCell> cells;
    for (const QString& text : texts) {
        cells.push_back({text, candidate.isBest ? Ink::Best : ink, candidate.isBest});
    }
    return cells;
}

QString proofText(const Entry& entry, const Units& units) {
    const Solution& solution = entry.advice.solution;
    if (!isAnswered(solution.status)) {
        return Text::tr("There is nothing to prove.") + ' ' + sentencesOf(solution.reasons, units);
    }
    const double profit = valueOf(solution, Result::Profit).value_or(0);
    QString method =
        Text::tr("Proof along the ridge. For each cycle length, the best price and time in stock follow from the "
                 "paper's formulas. That leaves one curve, which may have two peaks. Pricelot bounds every part of it "
                 "from above.");
    if (solution.proof == Proof::Boxes) {
        method = Text::tr(
            "Proof by boxes. This item has effects that the paper's formulas do not cover, so Pricelot divides all "
            "prices, cycles and times in stock into boxes, for each price break, step and pack. It bounds every box "
            "from above.");
    }
    return method + ' ' +
           Text::tr("That proves that no allowed policy earns more than %1 %2. The answer earns %3, within %4 of that "
                    "bound.")
               .arg(numberText(solution.profitBound, 12), units.of(Dimension::MoneyRate), numberText(profit, 12),
                    numberText(solution.profitBound - profit, 1));
}

QString backordersText(const Item& item, const Units& units) {
    if (!allowsShortage(item)) {
        return Text::tr(
            "No shortage is planned for this item. To see what that would earn, choose Add… → Customers will wait "
            "for it.");
    }
    const std::optional<double> value = valueOfBackorders(item);
    if (!value) {
        return Text::tr("Without backorders no policy obeys the rules.");
    }
    return Text::tr("Allowing backorders earns %1 more than the best policy that forbids them.")
        .arg(units.amount(*value, Dimension::MoneyRate));
}

QString classicalText(const Item& item) {
    const std::optional<ClassicalModel> model = classicalModelOf(item);
    if (!model && !paperItemOf(item)) {
        return Text::tr(
            "The paper's model, with effects that it leaves out. Help → The model states their assumptions.");
    }
    if (!model) {
        return Text::tr(
            "These inputs need the full model. Examples → Classical models has the older ones that it contains.");
    }
    const QString named = coreText(model->name) + (model->formula.empty() ? "" : ": " + coreText(model->formula));
    if (hasRules(with(item, Parameter::FixedPrice, {}))) {
        return Text::tr("Apart from its rules, this is the model of %1.").arg(named);
    }
    return Text::tr("With these inputs, this is the model of %1.").arg(named);
}

Label* heading(const QString& text) { return (new Label(text))->emphasised(1.1, true); }

} // namespace

MethodPage::MethodPage(Document& document, Exploration& exploration)
    : Page(document, exploration, Need::ValidInputs), proof_(named((new Label)->wrapped(4), tr("Proof"))),
      backorders_(named(new Label, tr("Value of backorders"))),
      classical_(named((new Label)->wrapped(2), tr("Classical model"))),
      procedure_(named((new Label)->wrapped(3), tr("Procedure"))), candidates_(new TextTable(tr("Candidates"), 3)) {
    key_ =
        (new Label(
             tr("J, L, M and N are second derivatives of the profit per cycle: −J in the cycle, L in the price, N in "
                "the "
                "time in stock, and M across those two. "
                "The paper keeps a root if J > 0. The valley between two peaks can pass too; it then loses on profit."),
             Ink::Muted))
            ->wrapped(2);
    setBody(column({heading(tr("Why this is the best")),
                    proof_,
                    heading(tr("What backorders earn")),
                    backorders_,
                    heading(tr("Which model this is")),
                    classical_,
                    heading(tr("The paper's procedure")),
                    procedure_,
                    {candidates_, 1},
                    key_,
                    {new QWidget, 0}}));
}

void MethodPage::refresh() {
    const Entry& entry = document().current();
    const Units units = document().currentUnits();
    proof_->setText(proofText(entry, units));
    if (entry.advice.solution.proof == Proof::Ridge) {
        job_.cancel();
        backorders_->setText(backordersText(entry.item, units));
    } else {
        job_.request([item = entry.item, units](Progress&) { return backordersText(item, units); },
                     [this](const QString& text) { backorders_->setText(text); });
    }
    classical_->setText(classicalText(entry.item));
    const bool isPapers = paperItemOf(entry.item).has_value();
    candidates_->setVisible(isPapers);
    key_->setVisible(isPapers);
    if (!isPapers) {
        procedure_->setText(tr("It does not apply to this item. Examples → Example 1 shows it."));
        return;
    }
    procedure_->setText(
        tr("Cárdenas-Barrón et al. (2021) list the candidates below and take the best that passes its checks: keeping "
           "no stock (their Theorem 1), "
           "never running short, and each point where the profit is level (Eq. 11), at the best price or at α/β.") +
        (hasRules(entry.item) ? ' ' + tr("These are the candidates without rules, so the answer above may differ.")
                              : QString()));
    std::vector<std::vector<TextCell>> rows;
    std::ranges::transform(paperCandidates(entry.item), std::back_inserter(rows), cellsOf);
    candidates_->setContents(
        {tr("Candidate"), tr("Price is"), tr("Verdict"), "s", "τ", "T", tr("Profit"), "J", "L", "M", "N", "LN − M²"},
        std::move(rows));
}

} // namespace pricelot
