#include "ui/text/clauses.h"

#include "core/table/translation.h"
#include "ui/common/language.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

namespace pricelot {
namespace {

class WindowVocabulary : public TranslatedVocabulary {
public:
    explicit WindowVocabulary(const Units& units) : units_(units) {}

    [[nodiscard]] std::string name(Parameter parameter) const override { return wordsFor(parameter).toStdString(); }
    [[nodiscard]] std::string number(double value) const override { return numberText(value, localMark()); }
    [[nodiscard]] std::string amount(Amount figure) const override {
        if (figure.dimension == Dimension::Goods) {
            return units_.goods(figure.value).toStdString();
        }
        return units_.amount(figure.value, figure.dimension).toStdString();
    }

private:
    const Units& units_;
};

} // namespace

QString plainTip(const QString& text) {
    if (text.isEmpty()) {
        return text;
    }
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString listed(const QStringList& parts) {
    if (parts.size() < 2) {
        return parts.value(0);
    }
    return Text::tr("%1 and %2").arg(parts.first(parts.size() - 1).join(", "), parts.back());
}

QString countOfItems(std::size_t count) { return Text::tr("%Ln item(s)", nullptr, static_cast<int>(count)); }

QString asSentence(const QString& clause) {
    if (clause.isEmpty()) {
        return clause;
    }
    return clause.left(1).toUpper() + clause.mid(1) + (clause.endsWith('.') ? "" : ".");
}

QString wordsOf(const Phrase& phrase, const Units& units) { return qText(inWords(phrase, WindowVocabulary(units))); }

QString sentenceOf(const Phrase& phrase, const Units& units) { return asSentence(wordsOf(phrase, units)); }

QString sentencesOf(const std::vector<Phrase>& phrases, const Units& units) {
    QStringList sentences;
    for (const Phrase& phrase : phrases) {
        sentences << sentenceOf(phrase, units);
    }
    return sentences.join(' ');
}

QString doubtsText(const std::vector<Phrase>& doubts) {
    QStringList clauses;
    for (const Phrase& doubt : doubts) {
        clauses << wordsOf(doubt);
    }
    return asSentence(clauses.join("; "));
}

} // namespace pricelot
