function checks()
%CHECKS The tests of the functions for Octave and MATLAB. OctaveFunctionsTest runs them beside the manual's examples.
theSyntaxIsShared();
examplesOfTheManual();
ownRzfIsTheBuiltInOne();
eachSiteHasItsContext();
errorsKeepTheirStack();
badAnswersAreNamed();
badInputIsNamed();
textStaysText();
formulasInEveryForm();
theProcessIsReplacedOnceItHasGone();
splitlink.stop();
disp('all checks passed');
end

function theSyntaxIsShared()
% Octave's own warning misses most of its extensions, so this looks for them outside comments and quotations.
folder = fileparts(which('splitlink.run'));
files = glob({[folder '/*.m'], [folder '/+internal/*.m']});
assert(numel(files) > 10);
for file = files'
    code = regexprep(fileread(file{1}), '(?<![\w)\]}.''])''([^''\n]|'''')*''|%[^\n]*', '');
    own = regexp(code, '[#"!]|\+\+|[-+*/|&]=|\)\(|\<(end(if|for|while|function|switch)|unwind_protect|printf)\>', 'match');
    assert(isempty(own), '%s has %s', file{1}, strjoin(own, ' '));
end
end

function s = cellOfThree()
s.blocks = 1000;
s.array.antennas = 8;
s.power.downlink_dbm = 30;
s.users = struct('name', {'near', 'mid', 'far'}, 'gain_db', {-102, -104, -106}, 'pilot', {0, 1, 0}, ...
    'cluster_angles_deg', {[-20 3 31], {50}, [-45 10 40]});
s.scheme = struct('allocation', 'fixed', 'common_share', 0.4, 'private_shares', [0.2 0.2 0.2], 'moment_blocks', 1000);
end

function failure = failureOf(call, varargin)
failure = [];
try
    [~] = call();
catch failure
end
assert(~isempty(failure), 'no error from %s', func2str(call));
for part = varargin
    assert(~isempty(strfind(failure.message, part{1})), '"%s" lacks "%s"', failure.message, part{1});
end
end

function examplesOfTheManual()
evalc('manual');
assert(r.sum.delivered_se > 1);
assert(strcmp(mine.scenario.scheme.precoder, 'own:my_rzf'));
assert(isequal(t.results.power_snr_db', [0 0 10 10 20 20]));
assert(abs(t.results.sum_bound_se(4) / mine.sum.bound_se - 1) < 1e-9);
assert(strcmp(v.verdict, 'agrees') && isempty(v.disagreeing.user) && numel(v.streams.user) == 4);
end

function ownRzfIsTheBuiltInOne()
builtIn = splitlink.run(cellOfThree(), 'settings', {'scheme.precoder', 'rzf'});
own = splitlink.run(cellOfThree(), 'precoder', @my_rzf);
bounds = [own.users.bound_se] ./ [builtIn.users.bound_se];
delivered = own.sum.delivered_se / builtIn.sum.delivered_se;
fprintf('own over built-in RZF: bounds %.2g, delivered %.2g\n', max(abs(bounds - 1)), abs(delivered - 1));
assert(all(abs(bounds - 1) < 1e-4) && abs(delivered - 1) < 0.01);
mr = splitlink.bounds(cellOfThree());
assert(abs(mr.sum.bound_se / own.sum.bound_se - 1) > 0.01);
end

function eachSiteHasItsContext()
s = rmfield(cellOfThree(), {'users', 'scheme'});
s.sites = struct('name', {'west', 'east'}, 'x_m', {-100, 100}, 'y_m', 0, 'downlink_dbm', {20, []});
s.users = struct('name', {'a', 'b', 'c'}, 'x_m', {-60, 50, 120}, 'y_m', {50, 40, -50}, 'pilot', {0, 1, 0});
s.scheme = struct('allocation', 'equal', 'precoder', 'mmse', 'moment_blocks', 300);
builtIn = splitlink.bounds(s);
own = splitlink.bounds(s, 'precoder', @mmse);
assert(all(abs([own.users.bound_se] ./ [builtIn.users.bound_se] - 1) < 1e-4));
end

function W = mmse(H, context, C)
W = zeros(size(H));
for n = 1:size(H, 3)
    Hn = H(:, :, n);
    W(:, :, n) = (Hn * Hn' + sum(C, 3) + eye(size(H, 1)) / context.regularisation_mw) \ Hn;
end
W(:, ~context.served, :) = NaN;
end

function W = broken(~, ~) %#ok<STOUT>
error('mine:broken', '100%% broken');
end

function errorsKeepTheirStack()
study = struct('scenario', cellOfThree(), 'drops', 4);
for call = {@() splitlink.run(cellOfThree(), 'precoder', @broken, 'out', 'broken'), ...
        @() splitlink.sweep(study, 'precoder', @broken), @() splitlink.validate(study, 'claims', @broken)}
    failure = failureOf(call{1}, '100% broken');
    assert(strcmp(failure.identifier, 'mine:broken') && ~isempty(strfind(failure.stack(1).name, 'broken')));
end
% The failed run has let go of its folder.
[~] = splitlink.bounds(cellOfThree(), 'out', 'broken', 'overwrite', true);
end

function badAnswersAreNamed()
s = cellOfThree();
failureOf(@() splitlink.bounds(s, 'precoder', @(H) permute(H, [2 1 3])), 'gave a 3x8x', 'must give 8x3x');
failureOf(@() splitlink.bounds(s, 'precoder', @(H) H .* [1 NaN 1]), 'for mid', 'a NaN');
failureOf(@() splitlink.validate(s, 'claims', @(drop) struct('private', [1 2 NaN])), '"far", "private"', 'NaN');
failureOf(@() splitlink.validate(s, 'claims', @(drop) [1 2]), 'gave a 1x2 double', '3x4');
failureOf(@() splitlink.validate(s, 'claims', @(drop) {'nobody', 'private', 1}), 'nobody');
end

function badInputIsNamed()
s = cellOfThree();
failure = failureOf(@() splitlink.run(s, 'settings', {'array.antenas', 4}), 'antenas', 'antennas');
assert(strcmp(failure.identifier, 'splitlink:invalidInput'));
failureOf(@() splitlink.run(setfield(s, 'seed', NaN)), 'seed is NaN');
failureOf(@() splitlink.run(s, 'precodr', @my_rzf), 'no option "precodr"');
failureOf(@() splitlink.run(s, 'trace', true), 'needs out');
failureOf(@() splitlink.run('absent.yaml'), 'absent.yaml', 'no such file');
% A name alone starts no code, though my_rzf.m is on the path.
failureOf(@() splitlink.bounds(s, 'settings', {'scheme.precoder', 'own:my_rzf'}), 'own:my_rzf');
end

function textStaysText()
s = cellOfThree();
s.seed = int64(2)^62 + 1;
s.blocks = 64;
s.users(1).name = 'Zoë "$(touch x)" \n %s';
s.users(1).gain_db = -102 - 1 / 3;
mkdir('below');
back = cd('below');
cleanup = onCleanup(@() cd(back));
out = 'a; b $(touch x) ''é''';
r = splitlink.run(s, 'out', out, 'trace', true, 'report', false);
assert(strcmp(r.users(1).name, s.users(1).name) && r.seed == s.seed && ~exist('x', 'file'));
assert(r.scenario.users(1).gain_db == s.users(1).gain_db && exist([out '/trace.slt'], 'file'));
[again, summary] = splitlink.run([out '/result.json']);
assert(strcmp(again.fingerprint, r.fingerprint) && ~isempty(strfind(summary, r.fingerprint)));
end

function formulasInEveryForm()
s = cellOfThree();
s.link.symbols = 'gaussian';
drop = splitlink.export(s);
assert(isequal(size(drop.covariances), [8 8 3]));
assert(abs(trace(drop.covariances(:, :, 2)) / drop.channel_power(2) - 1) < 1e-6);
% The last form calls splitlink from inside a call.
for formula = {@(d) d.sinr, @(d) struct('common', d.common_sinr, 'private', d.private_sinr), @nested}
    r = splitlink.validate(s, 'claims', formula{1}, 'tolerance', 0.5);
    assert(strcmp(r.verdict, 'agrees'));
    claimed = [r.validation.streams.claimed_sinr];
    bounds = [r.validation.streams.bound_sinr];
    assert(max(abs(claimed ./ bounds - 1)) < 1e-12);
end
study.scenario = s;
study.vary.array.antennas = [8 12];
slip = @(d) {'mid', 'private', d.private_sinr(2) * (1 + (d.scenario.array.antennas == 12))};
v = splitlink.validate(study, 'claims', slip);
assert(strcmp(v.verdict, 'disagrees') && isequal(v.disagreeing.array_antennas, 12) && isequal(v.disagreeing.user, {'mid'}));
end

function claims = nested(~)
r = splitlink.bounds(cellOfThree());
claims = {'far', 'private', r.users(3).private.bound_sinr};
end

function theProcessIsReplacedOnceItHasGone()
fclose('all');
file = fopen('mine.txt', 'w');
r = splitlink.bounds(cellOfThree());
assert(r.sum.bound_se > 0 && ftell(file) == 0 && fclose(file) == 0);
end
