import type { Area } from '../area';
import { identify, identifyView } from './identify';
import { identifyCommand, oracleView } from './identify-command';
import { interview, interviewView } from './interview';
import { survey, surveyView } from './survey';

export const identification: Area = {
  commands: {
    'mbf.identify': identify,
    'mbf.survey': survey,
    'mbf.interview': interview,
    'mbf.identifyCommand': identifyCommand,
  },
  views: [identifyView, surveyView, interviewView, oracleView],
};
