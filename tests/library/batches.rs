//! The batch calls, against the single ones.

use mediant::{
    Approx, ErrorKind, Rounding, best_approx_many, fit, fit_many, simplest, simplest_into,
    simplest_many,
};

/// Ties and huge values, which no kernel answers, are among them.
fn values() -> Vec<f64> {
    (-150..150).map(|n| f64::from(n) / 8.0).chain([0.1, 1e-9, 123_456.789, 1e-30]).collect()
}

#[test]
fn each_batch_gives_the_single_calls_answers() {
    let (values, approx) = (values(), Approx::new().max_den(3).round(Rounding::Up));
    assert_eq!(simplest_many(&values), values.iter().map(simplest).collect());
    assert_eq!(fit_many::<i32>(&values), values.iter().map(fit).collect());
    assert_eq!(fit_many::<i64>(&values), values.iter().map(fit).collect());
    assert_eq!(approx.best_many(&values), values.iter().map(|x| approx.best(x)).collect());
}

#[test]
fn an_error_names_the_first_bad_value() {
    for (index, bad) in (0..150).zip([f64::NAN, f64::INFINITY].into_iter().cycle()) {
        let mut values = vec![0.3; 151];
        (values[index], values[150]) = (bad, bad);
        assert_eq!(best_approx_many(&values, 100).unwrap_err().index(), Some(index));
        assert_eq!(simplest_many(&values).unwrap_err().index(), Some(index));
        values[index] = -0.001;
        assert_eq!(fit_many::<u8>(&values).unwrap_err().index(), Some(index));
        (values[index], values[150]) = (0.001, 0.3);
        let error = simplest_into::<u8>(&values, &mut [0; 151], &mut [0; 151]).unwrap_err();
        assert_eq!((error.kind(), error.index()), (ErrorKind::OutOfRange, Some(index)));
    }
}

#[test]
fn a_bad_bound_or_length_is_no_values_fault() {
    let error = Approx::new().max_den(0).best_many(&[0.0_f64; 0]).unwrap_err();
    assert_eq!((error.kind(), error.index()), (ErrorKind::InvalidArgument, None));
    let error = simplest_into(&[0.5], &mut [0_i32; 1], &mut [0; 2]).unwrap_err();
    assert_eq!((error.kind(), error.index()), (ErrorKind::InvalidArgument, None));
}

#[test]
fn slices_are_filled_without_allocating() {
    let (values, approx) = (values(), Approx::new().max_den(4));
    let (mut nums, mut dens) = (vec![0_i64; values.len()], vec![0; values.len()]);
    let all_but_tiny = values.len() - 1;
    let count = allocation_counter::measure(|| {
        simplest_into(&values[..all_but_tiny], &mut nums[1..], &mut dens[1..]).unwrap();
        approx.fit_into(&values, &mut nums, &mut dens).unwrap();
    });
    assert_eq!(count.count_total, 0);
    for (x, parts) in values.iter().zip(nums.into_iter().zip(dens)) {
        assert_eq!(approx.best(x).unwrap().to_parts(), Ok(parts));
    }
}
