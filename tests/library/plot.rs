use std::fs;

use itertools::iproduct;
use mediant::farey::Farey;
use mediant::plot::plotters::prelude::{BitMapBackend, IntoDrawingArea};
use mediant::plot::{ErrorPlot, FordCircles, Picture, TreePlot, WorstCasePlot};
use mediant::stern_brocot::Node;
use mediant::{Approx, ErrorKind, Number};

use crate::support::*;

fn svg(picture: &impl Picture) -> String {
    let folder = tempfile::tempdir().unwrap();
    picture.save(folder.path().join("picture.SVG")).unwrap();
    fs::read_to_string(folder.path().join("picture.SVG")).unwrap()
}

pub fn texts(svg: &str) -> Vec<&str> {
    svg.split("<text")
        .skip(1)
        .map(|element| element.split(['>', '<']).nth(1).unwrap().trim())
        .collect()
}

#[test]
fn an_error_plot_labels_convergents_and_keeps_text_as_text() {
    let picture = svg(&ErrorPlot::new(1000).series("<π> & \0", Number::PI).unwrap());
    for label in ["22/7", "355/113", "1/q²", "1/(√5 q²)", "&lt;π&gt; &amp;"] {
        assert!(texts(&picture).contains(&label), "{label}");
    }
    assert!(
        !texts(&picture).contains(&"311/99")
            && !texts(&picture).contains(&"exact")
            && !picture.contains('\0')
    );
}

#[test]
fn an_error_plot_takes_zero_errors_huge_bounds_and_huge_terms() {
    let plot = ErrorPlot::new(r("1e400").numer())
        .series("π", Number::PI)
        .unwrap()
        .series("tiny", r("1e-300"))
        .unwrap();
    let picture = svg(&plot);
    assert!(["exact", "10⁴⁰⁰", "10⁻⁸⁰⁰"].iter().all(|label| texts(&picture).contains(label)));
    assert!(picture.len() < 300_000);
}

#[test]
fn a_relative_error_plot_has_no_guides_and_no_zero() {
    let plot = ErrorPlot::new(100).relative().series("x", r("1e9") + r("1/7")).unwrap();
    let picture = svg(&plot);
    assert!(texts(&picture).contains(&"10⁻¹⁰") && !texts(&picture).contains(&"1/q²"));
    assert_eq!(kind(plot.series("zero", 0).unwrap().to_svg()), ErrorKind::InvalidArgument);
}

#[test]
fn every_denominator_is_a_cloud_or_a_row_of_stems() {
    let plot =
        |max_den: u32| ErrorPlot::new(max_den).series("x", Number::PI).unwrap().every_denominator();
    let few = svg(&plot(24));
    assert!((1..=24).all(|den| texts(&few).contains(&den.to_string().as_str())));
    for many in [plot(200_000), plot(200_000).scaled()].map(|plot| svg(&plot)) {
        assert!(many.matches('z').count() > 500 && many.len() < 500_000, "{}", many.len());
    }
    assert_eq!(kind(plot(10_000_001).to_svg()), ErrorKind::LimitExceeded);
}

fn worst_case_plot(approx: Approx, low: &str, high: &str) -> WorstCasePlot {
    WorstCasePlot::new(&approx, r(low)..=r(high)).unwrap()
}

#[test]
fn a_worst_case_plot_misses_no_spike() {
    let picture = svg(&worst_case_plot(Approx::new().max_den(u64::MAX), "0.3001", "0.3999"));
    for label in ["1/3", "3/8", "4/11", "worst case, 9.04×10⁻²¹", "error, q ≤ 2⁶⁴ − 1", "0.32"]
    {
        assert!(texts(&picture).contains(&label), "{label} is not in {:?}", texts(&picture));
    }
}

#[test]
fn a_worst_case_plot_takes_awkward_ranges() {
    let approxes =
        [Approx::new().max_den(7), Approx::new().max_num(7), Approx::new().max_den(u64::MAX)];
    let ranges = [
        ("-1", "1"),
        ("0", "1e-60"),
        ("0.500000000002", "0.500000000003"),
        ("-1e30", "-1"),
        ("1e-10", "1e-9"),
    ];
    for (approx, (low, high)) in iproduct!(approxes, ranges) {
        let (plot, worst) = (
            worst_case_plot(approx.clone(), low, high),
            approx.worst_case(r(low)..=r(high)).unwrap(),
        );
        let figures = format!("{:.2e}", worst.error.abs());
        let picture = plot.to_svg().unwrap();
        assert!(picture.contains(&format!("worst case, {}", &figures[..4])), "{low} to {high}");
        assert!(!picture.contains("NaN") && !picture.contains("inf"), "{low} to {high}");
        assert_eq!(plot.relative().to_svg().is_ok(), (r(low) * r(high)).is_positive());
    }
    assert_eq!(
        kind(WorstCasePlot::new(&Approx::new().max_den(7), 1..=1)),
        ErrorKind::EmptyInterval
    );
    assert_eq!(kind(WorstCasePlot::new(&Approx::new(), 1..=2)), ErrorKind::InvalidArgument);
}

#[test]
fn a_tree_stacks_each_fraction_and_highlights_a_path() {
    let plot = TreePlot::new(Node::try_from(&r("2/3")).unwrap(), 1).highlight(0.7).unwrap();
    assert_eq!(texts(&svg(&plot)), ["2", "3", "3", "5", "3", "4"]);
    let dot = plot.to_dot().unwrap();
    assert!(dot.contains("\"2/3\" -> \"3/5\";") && dot.contains("\"2/3\" -> \"3/4\" [color"));
}

#[test]
fn a_scaled_plot_labels_the_deepest_dips() {
    let svg = svg(&ErrorPlot::new(10u128.pow(30)).scaled().series("π", Number::PI).unwrap());
    for label in ["355/113", "22/7", "q ≈ 6.7e9"] {
        assert!(texts(&svg).contains(&label), "{label}");
    }
    assert!(!texts(&svg).contains(&"333/106"));
}

#[test]
fn a_path_below_the_tree_is_marked_or_drawn() {
    let tree = || TreePlot::new(Node::ROOT, 4);
    let dot = |plot: Result<TreePlot, _>| plot.unwrap().to_dot().unwrap();
    assert!(dot(tree().highlight(r("355/113"))).contains(r#""7/2" -> "…""#));
    assert_eq!(dot(tree().trace(r("5/7"))), dot(tree().highlight(r("5/7"))));
    assert!(!dot(tree().trace(r("5/7"))).contains('…'));

    let traced = dot(tree().trace(r("355/113")));
    assert!(
        traced.contains(r#""3/1" -> "5/2";"#) && traced.contains("R15") && !traced.contains('…')
    );
    assert!(traced.contains(r#""25/8" -> "355/113""#));
    let double = mediant::Rational::try_from(0.123_456_789).unwrap();
    assert!(dot(tree().trace(&double)).contains(&format!("-> \"{double}\"")));
    let dots = |x: &str| svg(&tree().trace(number(x)).unwrap()).matches("<circle").count();
    assert_eq!(["355/113", "pi", "phi", "1e100"].map(dots), [0, 3, 3, 3]);
}

#[test]
fn ford_circles_are_one_for_each_term() {
    let circles = |order: u64, low: f64, high: f64| {
        svg(&FordCircles::new(Farey::new(order).unwrap(), low..=high).unwrap())
    };
    assert_eq!(circles(5, 0.0, 1.0).matches("<polygon").count(), 11);
    assert_eq!(circles(5, 0.5, 0.5).matches("<polygon").count(), 1);
}

#[test]
fn ford_circles_lie_anywhere_on_the_line() {
    for order in 1..=8 {
        let farey = svg(&FordCircles::new(Farey::new(order).unwrap(), ..).unwrap());
        assert_eq!(svg(&FordCircles::up_to(order, 0..=1).unwrap()), farey);
        let moved = svg(&FordCircles::up_to(order, -4..=-3).unwrap());
        assert_eq!(moved.matches("<polygon").count(), farey.matches("<polygon").count());
    }
    assert_eq!(kind(FordCircles::up_to(0, 0..=1)), ErrorKind::EmptyInterval);
    assert_eq!(kind(FordCircles::up_to(2, 0.1..=0.2)), ErrorKind::EmptyInterval);
    assert_eq!(kind(FordCircles::up_to(1, ..)), ErrorKind::LimitExceeded);
    assert_eq!(kind(FordCircles::up_to(1, -1e40..=-1e40)), ErrorKind::LimitExceeded);
}

#[test]
fn what_is_too_large_to_draw_is_refused() {
    let tree = |root: &str, depth: usize| TreePlot::new(Node::try_from(&r(root)).unwrap(), depth);
    assert_eq!(kind(tree("1", 7).save("unwritten.svg")), ErrorKind::LimitExceeded);
    assert_eq!(
        kind(tree("1", usize::MAX).highlight(Number::PI).unwrap().to_dot()),
        ErrorKind::LimitExceeded
    );
    assert_eq!(kind(tree("1e-30", 1).to_dot()), ErrorKind::LimitExceeded);
    assert_eq!(kind(FordCircles::new(Farey::new(u64::MAX).unwrap(), ..)), ErrorKind::LimitExceeded);
    assert_eq!(
        kind((0..7).try_fold(ErrorPlot::new(10), |plot, x| plot.series("", x))),
        ErrorKind::LimitExceeded
    );
}

#[test]
fn files_are_written_whole_or_not_at_all() {
    let (folder, plot) = (tempfile::tempdir().unwrap(), TreePlot::new(Node::ROOT, 2));
    let path = folder.path().join("tree.png");
    plot.save(&path).unwrap();
    assert!(fs::read(&path).unwrap().starts_with(b"\x89PNG"));

    fs::write(&path, "precious").unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert_eq!(kind(plot.save(&path)), ErrorKind::Output);
    assert_eq!(kind(plot.save(folder.path().join("missing/tree.dot"))), ErrorKind::Output);
    assert_eq!(kind(plot.save(folder.path().join("tree.jpg"))), ErrorKind::InvalidArgument);
    assert_eq!(
        (fs::read_to_string(&path).unwrap().as_str(), folder.path().read_dir().unwrap().count()),
        ("precious", 1)
    );
}

#[test]
fn drawing_stays_inside_the_callers_area() {
    let mut pixels = vec![7; 400 * 400 * 3];
    let page = BitMapBackend::with_buffer(&mut pixels, (400, 400)).into_drawing_area();
    FordCircles::new(Farey::new(5).unwrap(), ..)
        .unwrap()
        .draw(&page.split_vertically(200).0)
        .unwrap();
    drop(page);
    let (top, bottom) = pixels.split_at(400 * 201 * 3);
    assert!(top.contains(&255) && top.contains(&0x22) && bottom.iter().all(|&byte| byte == 7));
}

#[cfg(unix)]
mod as_the_shell_would {
    use std::os::unix::fs::{MetadataExt, chown, symlink};

    use super::*;

    fn plot() -> TreePlot {
        TreePlot::new(Node::ROOT, 1)
    }

    #[test]
    fn a_dangling_link_gains_its_target() {
        let folder = tempfile::tempdir().unwrap();
        let [link, middle, target] =
            ["a.svg", "b.svg", "c.svg"].map(|name| folder.path().join(name));
        symlink("b.svg", &link).unwrap();
        symlink(&target, &middle).unwrap();
        plot().save(&link).unwrap();
        assert!(link.is_symlink() && middle.is_symlink());
        assert_eq!(fs::read_to_string(target).unwrap(), svg(&plot()));
    }

    #[test]
    fn a_loop_of_links_is_an_error() {
        let folder = tempfile::tempdir().unwrap();
        symlink("a.svg", folder.path().join("a.svg")).unwrap();
        assert_eq!(kind(plot().save(folder.path().join("a.svg"))), ErrorKind::Output);
    }

    #[test]
    fn hard_links_stay_one_file() {
        for old_length in [0, 10, 1_000_000] {
            let folder = tempfile::tempdir().unwrap();
            let [path, other] = ["a.svg", "b.svg"].map(|name| folder.path().join(name));
            fs::write(&path, "x".repeat(old_length)).unwrap();
            fs::hard_link(&path, &other).unwrap();
            plot().save(&path).unwrap();
            assert_eq!(fs::read_to_string(other).unwrap(), svg(&plot()));
            assert_eq!(folder.path().read_dir().unwrap().count(), 2);
        }
    }

    #[test]
    fn the_owner_and_mode_stay() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.svg");
        fs::write(&path, "old").unwrap();
        fs::set_permissions(&path, std::os::unix::fs::PermissionsExt::from_mode(0o640)).unwrap();
        // Only the superuser can give the file away.
        let _ = chown(&path, Some(4321), Some(8765));
        let identity =
            || fs::metadata(&path).map(|file| (file.uid(), file.gid(), file.mode())).unwrap();
        let before = identity();
        plot().save(&path).unwrap();
        assert_eq!((identity(), fs::read_to_string(&path).unwrap()), (before, svg(&plot())));
    }
}
