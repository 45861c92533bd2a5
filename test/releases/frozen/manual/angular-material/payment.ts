import { Component, output } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { date, number } from 'fieldwright';
import { FieldDirective } from 'fieldwright/angular';

@Component({
  selector: 'app-payment',
  imports: [ReactiveFormsModule, MatInputModule, FieldDirective],
  template: `
    <form [formGroup]="form" (ngSubmit)="save.emit(form.getRawValue())">
      <mat-form-field>
        <mat-label>Amount</mat-label>
        <input matInput formControlName="amount" [fieldwright]="amount" #a="fieldwright" />
        <mat-error>{{ a.snapshot().message }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>Due date</mat-label>
        <input matInput formControlName="due" [fieldwright]="due" #d="fieldwright" />
        <mat-error>{{ d.snapshot().message }}</mat-error>
      </mat-form-field>
      <button>Save</button>
    </form>
  `,
})
export class Payment {
  readonly save = output<{ amount: number | null; due: string | null }>();
  readonly amount = {
    format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }),
    max: 5000,
  };
  readonly due = { format: date({ locale: 'en-US' }) };
  readonly form = new FormGroup({
    amount: new FormControl(100),
    due: new FormControl('2027-03-09'),
  });
}
