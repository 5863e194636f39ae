#include <qcustomplot.h>

// An empty Qt window with one plot: the least that a program like Pricelot could take to start.
int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QCustomPlot plot;
    plot.addGraph()->setData({0, 5}, {0, 5});
    plot.graph()->setPen(QPen(Qt::yellow, 3));
    plot.resize(QGuiApplication::primaryScreen()->availableSize());
    plot.show();
    return QApplication::exec();
}
